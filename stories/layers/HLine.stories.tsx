import type { Meta, StoryObj } from "@storybook/react-vite";
import { HLine, Line, Plot } from "react-pointless";
import { quarters } from "../data";

const meta: Meta<typeof HLine> = {
  title: "Layers/HLine",
  component: HLine,
  render: (args) => (
    <Plot data={quarters} mapping={{ x: "date", y: "revenue" }} height={320}>
      <HLine {...args} />
      <Line />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof HLine>;

export const Target: Story = { args: { yIntercept: 5e6, lineType: "dashed" } };

export const Fading: Story = { args: { yIntercept: 5e6, fade: "start", lineWidth: 3 } };
