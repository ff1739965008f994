import type { Meta, StoryObj } from "@storybook/react-vite";
import { Path, Plot } from "react-pointless";
import { range, xy } from "./data";

const meta: Meta<typeof Path> = {
  title: "Layers/Path",
  component: Path,
  render: (args) => (
    <Plot
      data={range(120).map((i) => ({ x: i * Math.cos(i / 7), y: i * Math.sin(i / 7), turn: i / 44 }))}
      mapping={xy}
      unitRatio={1}
    >
      <Path {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Path>;

export const Basic: Story = { args: { arrow: true, mapping: { color: "turn" }, lineWidth: 2 } };
