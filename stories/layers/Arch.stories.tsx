import type { Meta, StoryObj } from "@storybook/react-vite";
import { Arch, HLine, Plot, Point, Segment } from "react-pointless";
import { posts, riceHouse } from "../data";

const meta: Meta<typeof Arch> = {
  title: "Layers/Arch",
  component: Arch,
  render: (args) => (
    <Plot data={posts} mapping={{ x: "x", y: "y" }} height={320}>
      <Arch {...args} />
      <Point />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Arch>;

export const Arches: Story = {};

export const ByHeight: Story = { args: { archHeight: 0.5 } };

/** An example of ggpointless. With `unitRatio={1}`, the arches keep their true shape. */
export const RiceHouse: Story = {
  args: { archHeight: 0.15, lineWidth: 4 },
  render: (args) => (
    <Plot data={riceHouse} mapping={{ x: "x", y: "y" }} unitRatio={1} height={240}>
      <Arch {...args} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={6} />
    </Plot>
  ),
};

export const OnScreen: Story = { args: { space: "screen", archHeight: 60, lineWidth: 3 } };
