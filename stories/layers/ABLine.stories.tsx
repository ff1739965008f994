import type { Meta, StoryObj } from "@storybook/react-vite";
import { ABLine, Plot, Point } from "react-pointless";
import { NOAA, weather2015 } from "../realData";

const meta: Meta<typeof ABLine> = {
  title: "Layers/ABLine",
  component: ABLine,
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "temp_min", y: "temp_max" }}
      title="Seattle's lows and highs in °C, 2015"
      caption={NOAA}
      height={320}
      tooltip
    >
      <Point alpha={0.3} />
      <ABLine {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof ABLine>;

export const Labelled: Story = {
  args: { intercept: [0, 20], slope: 1, label: ["No change", "20° warmer"], lineType: "dashed" },
};

export const Fading: Story = { args: { intercept: 8, fade: "both", color: "#d55e00", lineWidth: 3 } };
