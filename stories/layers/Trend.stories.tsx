import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Point, Trend } from "react-pointless";
import { NASA, PALMER, penguins, warming } from "../realData";

const meta: Meta<typeof Trend> = {
  title: "Layers/Trend",
  component: Trend,
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Body Mass (g)", color: "Species" }}
      title="Longer flippers, heavier penguins"
      caption={PALMER}
      height={320}
      tooltip
    >
      <Point alpha={0.35} />
      <Trend {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Trend>;

export const Linear: Story = { args: { band: true } };

export const Loess: Story = {
  args: { method: "loess", span: 0.3 },
  render: (args) => (
    <Plot
      data={warming}
      mapping={{ x: "year", y: "temp" }}
      title="Global temperature against 1951 to 1980"
      caption={NASA}
      xScale={{ label: null }}
      yScale={{ label: "°C" }}
      tooltip
    >
      <Line alpha={0.4} />
      <Trend {...args} />
    </Plot>
  ),
};
