import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, ErrorBar, Line, Plot, Pointless, Ribbon, Summarize } from "react-pointless";
import { NOAA, PALMER, penguins, weather, weather2015 } from "../realData";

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
