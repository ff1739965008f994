import type { Meta, StoryObj } from "@storybook/react-vite";
import { Area, Bar, Compare, Cumulative, Plot, Summarize } from "react-pointless";
import { NOAA, weather } from "../realData";

const meta: Meta<typeof Compare> = {
  title: "Wrappers/Compare",
  component: Compare,
  args: { shift: { years: 1 }, name: "2014" },
  parameters: { examples: { shift: '{ "months": 6 }' } },
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: "precipitation" }}
      title="Rain in Seattle in 2015, mm"
      caption={NOAA}
      xScale={{ label: null }}
      legend="top"
      height={320}
      tooltip
    >
      <Compare {...args}>
        <Summarize every="month">
          <Bar />
        </Summarize>
      </Compare>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Compare>;

export const AgainstLastYear: Story = {};

export const YearToDate: Story = {
  render: (args) => (
    <Plot
      data={weather.filter(({ date }) => date < "2015-10")}
      mapping={{ x: "date", y: "precipitation" }}
      title="Seattle's rain so far in 2015, mm"
      caption={NOAA}
      xScale={{ label: null, domain: ["2015-01-01", "2015-12-31"] }}
      legend="top"
      height={320}
      tooltip
    >
      <Compare {...args}>
        <Cumulative>
          <Area alpha={0.3} lineWidth={2} />
        </Cumulative>
      </Compare>
    </Plot>
  ),
};
