import type { Meta, StoryObj } from "@storybook/react-vite";
import { Chaikin, Path, Plot } from "react-pointless";
import { points, xy } from "./data";

const meta: Meta<typeof Chaikin> = {
  title: "Layers/Chaikin",
  component: Chaikin,
  render: (args) => (
    <Plot data={points([0, 1, 3, 5, 4, 2], [0, 4, 2, 5, 0, 1])} mapping={xy}>
      <Path lineType="dotted" />
      <Chaikin {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Chaikin>;

export const Basic: Story = { args: { iterations: 5, ratio: 0.25, color: "#0072b2", lineWidth: 2.5 } };

export const Closed: Story = { args: { ...Basic.args, mode: "closed" } };
