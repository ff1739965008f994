import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Point, Pointless, Ribbon, Rolling } from "react-pointless";
import { NOAA, weather2015 } from "../realData";

const meta: Meta<typeof Rolling> = {
  title: "Wrappers/Rolling",
  component: Rolling,
  parameters: { examples: { window: "{ days: 30 }", range: '["min", "max"]' } },
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "temp_max" }}
      title="Seattle's daily highs in 2015, °C"
      caption={NOAA}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Point size={1.5} alpha={0.4} />
      <Rolling {...args}>
        <Line color="#d55e00" lineWidth={2.5} />
        <Pointless location="maximum" label format=".1f" />
      </Rolling>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Rolling>;

export const MovingAverage: Story = { args: { window: 14 } };

export const CentredWithRange: Story = {
  args: { window: { days: 21 }, align: "middle", range: "sd" },
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "temp_max" }}
      title="Seattle's daily highs in 2015, °C"
      caption={NOAA}
      xScale={{ label: null }}
      tooltip
    >
      <Point size={1.5} alpha={0.4} />
      <Rolling {...args}>
        <Ribbon color="#d55e00" />
        <Line color="#d55e00" lineWidth={2.5} />
      </Rolling>
    </Plot>
  ),
};
