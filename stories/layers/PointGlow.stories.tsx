import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, PointGlow } from "react-pointless";
import { plants, wave } from "../data";

const meta: Meta<typeof PointGlow> = {
  title: "Layers/PointGlow",
  component: PointGlow,
  render: (args) => (
    <Plot data={plants} mapping={{ x: "light", y: "height", color: "species" }} height={320}>
      <PointGlow {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof PointGlow>;

export const Glowing: Story = {};

export const OnPointless: Story = {
  args: { glowSize: 18, color: "#d55e00" },
  render: (args) => (
    <Plot data={wave} mapping={{ x: "x", y: "y" }}>
      <Line />
      <PointGlow {...args} stat="pointless" location="all" />
    </Plot>
  ),
};
