import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  AreaFade,
  Bar,
  Brush,
  Crosshair,
  LegendToggle,
  Line,
  Pie,
  Plot,
  Pointless,
  Selection,
  Zoom,
} from "react-pointless";
import { economics } from "./data";
import { EIA, electricity, FRED, NOAA, weather } from "./realData";

const meta: Meta = { title: "Controls" };
export default meta;

export const OnLines: StoryObj = {
  render: () => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
      title="Seattle, °C"
      caption={NOAA}
      colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
    >
      <Line lineWidth={1} />
      <Pointless location={["minimum", "maximum"]} ties="first" label />
      <Crosshair />
      <Zoom />
      <LegendToggle />
    </Plot>
  ),
};

export const InFacets: StoryObj = {
  render: () => (
    <Plot
      data={economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: "variable", columns: 1, scales: "free-y" }}
      caption={FRED}
      height={640}
    >
      <Line />
      <Crosshair />
      <Zoom />
    </Plot>
  ),
};

export const OnStacks: StoryObj = {
  render: () => (
    <>
      {[<AreaFade alphaFadeTo={0.4} />, <Bar />].map((layer, key) => (
        <Plot
          key={key}
          data={electricity}
          mapping={{ x: "year", y: "net_generation", fill: "source" }}
          caption={EIA}
          yScale={{ label: "GWh" }}
          height={300}
        >
          {layer}
          <Crosshair sync="iowa" />
          <Zoom sync="iowa" />
          <LegendToggle sync="iowa" />
        </Plot>
      ))}
    </>
  ),
};

/** Click a bar or a slice. Shift adds another, and Escape clears them. */
export const WithSelection: StoryObj = {
  render: () => (
    <>
      <Plot
        data={weather}
        mapping={{ x: "weather" }}
        title="Seattle's days, 2012 to 2015"
        height={240}
        tooltip
      >
        <Bar label />
        <Selection sync="weather" />
      </Plot>
      <Plot data={weather} mapping={{ fill: "weather" }} caption={NOAA} height={260} tooltip>
        <Pie label="share" innerRadius={0.5} />
        <Selection sync="weather" />
      </Plot>
    </>
  ),
};

/** Drag across the lower chart, or move its handles with the arrow keys. */
export const WithBrush: StoryObj = {
  render: () => (
    <>
      <Plot data={weather} mapping={{ x: "date", y: "temp_max" }} title="Seattle's highs, °C" height={280}>
        <Line />
        <Crosshair />
        <Zoom sync="dates" />
      </Plot>
      <Plot
        data={weather}
        mapping={{ x: "date", y: "temp_max" }}
        xScale={{ label: null }}
        yScale={{ axis: false }}
        caption={NOAA}
        height={110}
      >
        <Line lineWidth={0.75} />
        <Brush sync="dates" />
      </Plot>
    </>
  ),
};
