import type { Meta, StoryObj } from "@storybook/react-vite";
import { Curve, Line, Plot, Text } from "react-pointless";
import { FRED, unemployed } from "../realData";

const meta: Meta<typeof Curve> = {
  title: "Layers/Curve",
  component: Curve,
  args: { x: "1992-01", y: 13_500, xEnd: "2008-10", yEnd: 15_350, color: "#d55e00" },
  render: (args) => (
    <Plot
      data={unemployed}
      mapping={{ x: "date", y: "value" }}
      title="Unemployed in the US, thousands"
      caption={FRED}
      xScale={{ label: null }}
      yScale={{ label: null }}
      height={320}
    >
      <Line />
      <Curve {...args} />
      <Text x="1992-01" y={12_900} label="October 2009" color="#d55e00" />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Curve>;

export const Pointing: Story = { args: { curvature: -0.4, arrow: true } };

export const Fading: Story = {
  args: { curvature: -0.8, arrow: { type: "closed" }, fade: "start", lineWidth: 3 },
};
