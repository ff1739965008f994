import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Pointless } from "react-pointless";
import { sales } from "../data";
import { NASA, NOAA, warming, weather2015 } from "../realData";

const meta: Meta<typeof Line> = {
  title: "Layers/Line",
  component: Line,
  render: (args) => (
    <Plot data={sales} mapping={{ x: "month", y: "revenue", group: "region" }} height={320}>
      <Line {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Line>;

export const SeveralLines: Story = { args: { mapping: { color: "region" } } };

export const LineTypes: Story = { args: { mapping: { color: "region", lineType: "region" } } };

export const Varying: Story = { args: { mapping: { color: "revenue" }, lineWidth: 3 } };

const fortnight: Story["render"] = (args) => (
  <Plot
    data={weather2015.slice(180, 194)}
    mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
    title="A fortnight in Seattle"
    caption={NOAA}
    yScale={{ label: "°C" }}
    colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
    tooltip
  >
    <Line {...args} />
    <Pointless location={["minimum", "maximum"]} ties="first" label />
  </Plot>
);

export const Smooth: Story = { args: { curve: "monotone", lineWidth: 2 }, render: fortnight };

export const Stepped: Story = { args: { curve: "step-middle", lineWidth: 2 }, render: fortnight };

export const Fading: Story = { args: { fade: "start", alphaFadeTo: 0.05, lineWidth: 5 }, render: fortnight };

export const AlongY: Story = {
  args: { orientation: "y" },
  render: (args) => (
    <Plot
      data={warming}
      mapping={{ x: "temp", y: "year" }}
      title="Global warming"
      caption={NASA}
      xScale={{ label: "°C above 1951 to 1980" }}
      tooltip
    >
      <Line {...args} />
      <Pointless orientation="y" location={["minimum", "maximum"]} ties="first" label />
    </Plot>
  ),
};
