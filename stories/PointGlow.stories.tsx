import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, PointGlow, Pointless } from "react-pointless";
import { plants, wave, xy } from "./data";

const meta: Meta<typeof PointGlow> = {
  title: "Layers/PointGlow",
  component: PointGlow,
  render: (args) => (
    <Plot data={plants} mapping={{ x: "light", y: "height", color: "species" }}>
      <PointGlow {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof PointGlow>;

export const Basic: Story = { args: { glowAlpha: 0.5 } };

export const OnPointless: Story = {
  render: () => (
    <Plot data={wave} mapping={xy}>
      <Line />
      <Pointless location="all" geom={PointGlow} glowSize={18} color="#d55e00" />
    </Plot>
  ),
};
