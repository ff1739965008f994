import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, VLine } from "react-pointless";
import { quarters } from "../data";

const meta: Meta<typeof VLine> = {
  title: "Layers/VLine",
  component: VLine,
  render: (args) => (
    <Plot data={quarters} mapping={{ x: "date", y: "revenue" }} height={320}>
      <VLine {...args} />
      <Line />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof VLine>;

export const Event: Story = { args: { xIntercept: "2024-08-15", color: "#d55e00" } };

export const Fading: Story = { args: { xIntercept: "2024-08-15", fade: "both", lineWidth: 3 } };
