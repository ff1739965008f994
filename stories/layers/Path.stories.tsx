import type { Meta, StoryObj } from "@storybook/react-vite";
import { Path, Plot } from "react-pointless";
import { spiral } from "../data";

const meta: Meta<typeof Path> = {
  title: "Layers/Path",
  component: Path,
  render: (args) => (
    <Plot data={spiral} mapping={{ x: "x", y: "y" }} unitRatio={1} height={320}>
      <Path {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Path>;

export const Spiral: Story = { args: { arrow: true, mapping: { color: "turn" }, lineWidth: 2 } };
