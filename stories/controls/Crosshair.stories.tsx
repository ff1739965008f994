import type { Meta, StoryObj } from "@storybook/react-vite";
import { AreaFade, Bar, Crosshair, LegendToggle, Line, Plot, Pointless, Zoom } from "react-pointless";
import { economics } from "../data";
import { EIA, electricity, FRED, NOAA, weather } from "../realData";

const meta: Meta<typeof Crosshair> = {
  title: "Controls/Crosshair",
  component: Crosshair,
  parameters: { examples: { value: "2014-08-11", sync: "dates" } },
};
export default meta;

type Story = StoryObj<typeof Crosshair>;

/** Point at the chart, or focus it and use the arrow keys. */
export const OnLines: Story = {
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
      title="Seattle, °C"
      caption={NOAA}
      colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
      height={320}
    >
      <Line lineWidth={1} />
      <Pointless location={["minimum", "maximum"]} ties="first" label />
      <Crosshair {...args} />
    </Plot>
  ),
};

export const InFacets: Story = {
  render: (args) => (
    <Plot
      data={economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: "variable", columns: 1, scales: "free-y" }}
      caption={FRED}
      height={640}
    >
      <Line />
      <Crosshair {...args} />
      <Zoom />
    </Plot>
  ),
};

/** Controls with the same `sync` act on both charts. */
export const LinkedCharts: Story = {
  args: { sync: "iowa" },
  render: (args) => (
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
          <Crosshair {...args} />
          <Zoom sync="iowa" />
          <LegendToggle sync="iowa" />
        </Plot>
      ))}
    </>
  ),
};
