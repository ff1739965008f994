import type { Meta, StoryObj } from "@storybook/react-vite";
import { Area, Bar, Line, Plot, shadcnTheme, Sparkline, Tile } from "react-pointless";
import { EIA, electricity, NASA, NOAA, warming, weather2015 } from "../realData";

const meta: Meta = { title: "Charts/In a page" };
export default meta;

const recent = electricity.filter(({ year }) => year >= "2012");
const bySource = { x: "year", y: "net_generation", fill: "source" } as const;

/** With no variables on the page, the theme falls back to colours of its own. */
export const Shadcn: StoryObj = {
  render: () => (
    <>
      <Plot
        data={recent}
        mapping={bySource}
        title="Iowa's electricity, GWh"
        theme={shadcnTheme}
        height={260}
        tooltip
      >
        <Bar position="dodge" />
      </Plot>
      <Plot data={electricity} mapping={bySource} caption={EIA} theme={shadcnTheme} height={240} tooltip>
        <Area />
      </Plot>
    </>
  ),
};

export const AnyColor: StoryObj = {
  render: () => (
    <Plot
      data={weather2015.slice(0, 28)}
      mapping={{
        x: (_, day) => (day % 7) + 1,
        y: (_, day) => `Week ${Math.floor(day / 7) + 1}`,
        fill: "temp_max",
      }}
      title="Seattle's highs in January 2015, °C"
      caption={NOAA}
      yScale={{ reverse: true }}
      fillScale={{ range: ["var(--cold, navy)", "oklch(0.9 0.17 90)"], label: "High" }}
      height={280}
      tooltip={[
        "date",
        { field: "temp_max", label: "High", format: ".1f" },
        { field: "wind", label: "Wind", format: ".0f" },
      ]}
    >
      <Tile label />
    </Plot>
  ),
};

export const ColorsFromRows: StoryObj = {
  render: () => (
    <Plot
      data={warming}
      mapping={{ x: "year", y: "temp", fill: ({ temp }) => (Number(temp) < 0 ? "steelblue" : "tomato") }}
      title="Global temperature against 1951 to 1980, °C"
      caption={NASA}
      yScale={{ nice: true }}
      fillScale={{ type: "identity" }}
      height={280}
    >
      <Bar />
    </Plot>
  ),
};

export const Empty: StoryObj = {
  render: () => (
    <Plot data={[]} title="Orders" empty="No orders yet" theme={shadcnTheme} height={200}>
      <Line />
    </Plot>
  ),
};

export const FillingSparkline: StoryObj = {
  render: () => (
    <Sparkline data={warming.map(({ temp }) => Number(temp))} width="100%" height={56} color="#d55e00" area />
  ),
};
