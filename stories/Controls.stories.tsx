import type { Meta, StoryObj } from "@storybook/react-vite";
import { AreaFade, Bar, Crosshair, LegendToggle, Line, Plot, Pointless, Zoom } from "react-pointless";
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
