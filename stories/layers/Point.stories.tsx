import type { Meta, StoryObj } from "@storybook/react-vite";
import { Plot, Point } from "react-pointless";
import { plants } from "../data";

const meta: Meta<typeof Point> = {
  title: "Layers/Point",
  component: Point,
  render: (args) => (
    <Plot data={plants} mapping={{ x: "light", y: "height" }} height={320}>
      <Point {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Point>;

export const ScatterPlot: Story = { args: { mapping: { color: "species", shape: "species" }, size: 4 } };

export const Bubbles: Story = { args: { mapping: { size: "water", color: "height" }, alpha: 0.8 } };

export const Jittered: Story = {
  args: { mapping: { x: "species", fill: "site" }, position: { type: "jitter", width: 0.2, height: 0 } },
};
