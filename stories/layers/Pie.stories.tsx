import type { Meta, StoryObj } from "@storybook/react-vite";
import { Pie, Plot, Top } from "react-pointless";
import { BTS, EIA, electricity, flights, NOAA, weather } from "../realData";

const meta: Meta<typeof Pie> = {
  title: "Layers/Pie",
  component: Pie,
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ fill: "weather" }}
      title="Seattle's days, 2012 to 2015"
      caption={NOAA}
      fillScale={{ sort: "descending" }}
      height={320}
      tooltip
    >
      <Pie {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Pie>;

export const Shares: Story = { args: { label: "share" } };

export const Donut: Story = { args: { label: "value", innerRadius: 0.6, center: "total", format: "," } };

export const NamedSlices: Story = {
  args: { label: "series", innerRadius: 0.5 },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ fill: "origin", y: "distance" }}
      title="Miles flown, by airport of origin"
      caption={BTS}
      fillScale={{ sort: "descending" }}
      legend="none"
      height={340}
      tooltip
    >
      <Top n={7} other="Others">
        <Pie {...args} />
      </Top>
    </Plot>
  ),
};

export const InFacets: Story = {
  args: { label: "share", center: "total" },
  render: (args) => (
    <Plot
      data={electricity.filter(({ year }) => /^20(01|17)/.test(year))}
      mapping={{ fill: "source", y: "net_generation" }}
      facet={{ by: ({ year }) => year.slice(0, 4) }}
      title="Iowa's electricity, gigawatt hours"
      caption={EIA}
      height={340}
      tooltip
    >
      <Pie {...args} />
    </Plot>
  ),
};
