import type { Meta, StoryObj } from "@storybook/react-vite";
import { HLine, Line, Plot, Rect, VLine } from "react-pointless";
import { FRED, NOAA, recessions, unemployed, weather2015 } from "../realData";

const meta: Meta<typeof Rect> = {
  title: "Layers/Rect",
  component: Rect,
  render: (args) => (
    <Plot
      data={unemployed}
      mapping={{ x: "date", y: "value" }}
      title="Unemployed in the US"
      caption={`${FRED}; NBER`}
      yScale={{ label: "thousands" }}
      height={320}
      tooltip
    >
      <Rect {...args} />
      <Line />
      <HLine yIntercept={10_000} label="Ten million" lineType="dashed" />
      <VLine xIntercept="1994-01" label="New survey" lineType="dotted" />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Rect>;

export const OnePeriod: Story = { args: { x: "2007-12", xEnd: "2009-06", label: "Recession" } };

export const Periods: Story = {
  args: {
    data: recessions,
    mapping: { x: "start", xEnd: "end" },
    name: "Recession",
    alpha: 0.35,
    alphaFadeTo: 0.05,
  },
};

export const FromRows: Story = {
  args: { radius: 3 },
  render: (args) => (
    <Plot
      data={weather2015.slice(0, 21)}
      mapping={{
        x: "date",
        xEnd: (row) => `${row.date} 20:00`,
        y: "temp_min",
        yEnd: "temp_max",
        fill: "weather",
      }}
      title="Seattle's lows and highs in January 2015"
      caption={NOAA}
      yScale={{ label: "°C" }}
      tooltip
    >
      <Rect {...args} />
    </Plot>
  ),
};
