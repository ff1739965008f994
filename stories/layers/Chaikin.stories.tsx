import type { Meta, StoryObj } from "@storybook/react-vite";
import { Chaikin, Path, Plot } from "react-pointless";

const meta: Meta<typeof Chaikin> = {
  title: "Layers/Chaikin",
  component: Chaikin,
  render: (args) => (
    <Plot data={{ x: [0, 1, 3, 5, 4, 2], y: [0, 4, 2, 5, 0, 1] }} mapping={{ x: "x", y: "y" }} height={320}>
      <Path lineType="dotted" />
      <Chaikin {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Chaikin>;

export const CutCorners: Story = { args: { color: "#0072b2", lineWidth: 2.5 } };

export const Closed: Story = { args: { ...CutCorners.args, mode: "closed" } };
