import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, ErrorBar, Line, Plot, Pointless, Ribbon, Summarize, VLine } from "react-pointless";
import { BTS, flights, NOAA, PALMER, penguins, weather, weather2015 } from "../realData";

const meta: Meta<typeof Summarize> = {
  title: "Wrappers/Summarize",
  component: Summarize,
  parameters: { examples: { boundary: "2015-01-05", every: "10", range: '["min", "max"]' } },
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "precipitation" }}
      title="Rain in Seattle in 2015, mm"
      caption={NOAA}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Summarize {...args}>
        <Bar />
        <Pointless location="maximum" label />
      </Summarize>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Summarize>;

export const ByMonth: Story = { args: { every: "month" } };

export const WettestDayOfEachWeek: Story = { args: { every: "week", reduce: "max" } };

export const WithRange: Story = {
  args: { every: "month", reduce: "median", range: ["p10", "p90"] },
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: "temp_max" }}
      title="Seattle's daily highs, °C"
      subtitle="Each month's median, and eight days in ten"
      caption={NOAA}
      xScale={{ label: null }}
      tooltip
    >
      <Summarize {...args}>
        <Ribbon />
        <Line />
      </Summarize>
    </Plot>
  ),
};

export const ForEachCategory: Story = {
  args: { reduce: "mean", range: "ci95" },
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ y: "Species", x: "Body Mass (g)" }}
      title="Penguins, with 95% intervals"
      caption={PALMER}
      yScale={{ sort: "descending", label: null }}
      height={240}
      tooltip
    >
      <Summarize {...args}>
        <Bar />
        <ErrorBar />
      </Summarize>
    </Plot>
  ),
};

export const PartialMonths: Story = {
  args: { every: "month", covers: ["2015-01-20", "2015-12-08"] },
  render: (args) => (
    <Plot
      data={weather2015.filter(({ date }) => date >= "2015-01-20" && date <= "2015-12-08")}
      mapping={{ x: "date", y: "precipitation" }}
      title="Rain in Seattle, 20 January to 8 December, mm"
      caption={NOAA}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Summarize {...args}>
        <Bar />
      </Summarize>
    </Plot>
  ),
};

export const SpanWithAnEvent: Story = {
  args: { every: "month", span: true },
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "precipitation" }}
      title="Rain in Seattle in 2015, mm"
      caption={NOAA}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Summarize {...args}>
        <Bar />
      </Summarize>
      <VLine xIntercept="2015-08-29" label="Windstorm" />
    </Plot>
  ),
};

export const DistinctCount: Story = {
  args: { every: "week", reduce: "distinct", boundary: "2001-01-01", covers: ["2001-01-01", "2001-03-31"] },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ x: "date", y: "destination" }}
      title="Airports reached each week by a sample of flights"
      caption={BTS}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Summarize {...args}>
        <Line lineWidth={2} />
      </Summarize>
    </Plot>
  ),
};

export const Rate: Story = {
  args: { every: "month", per: "distance" },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ x: "date", y: "delay" }}
      title="Minutes of delay for each mile flown"
      caption={BTS}
      yScale={{ format: ".3f" }}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Summarize {...args}>
        <Bar label />
      </Summarize>
    </Plot>
  ),
};
