import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Plot, Pointless } from "react-pointless";
import { BLS, EIA, electricity, jobs, NOAA, PALMER, penguins, weather } from "../realData";

const meta: Meta<typeof Bar> = {
  title: "Layers/Bar",
  component: Bar,
  render: (args) => (
    <Plot
      data={electricity.filter(({ year }) => year >= "2012")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
      title="Iowa's electricity"
      caption={EIA}
      yScale={{ label: "GWh" }}
      height={320}
      tooltip
    >
      <Bar {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Bar>;

export const Stacked: Story = { args: { radius: 3 } };

export const SideBySide: Story = { args: { position: "dodge" } };

export const Shares: Story = {
  args: { position: "fill", label: "share" },
  render: (args) => (
    <Plot
      data={electricity.filter(({ year }) => year >= "2012")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
      title="Iowa's electricity"
      caption={EIA}
      yScale={{ label: null, format: ".0%" }}
      tooltip
    >
      <Bar {...args} />
    </Plot>
  ),
};

export const Fading: Story = { args: { position: "dodge", alphaFadeTo: 0.1, alphaScope: "bar", radius: 4 } };

export const BothSigns: Story = {
  render: (args) => (
    <Plot
      data={jobs}
      mapping={{ x: "month", y: "nonfarm_change" }}
      title="US jobs gained and lost each month"
      caption={BLS}
      yScale={{ label: "thousands" }}
      tooltip
    >
      <Bar {...args} />
      <Pointless location={["minimum", "maximum"]} label />
    </Plot>
  ),
};

export const Counts: Story = {
  args: { label: true },
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ y: "weather" }}
      title="Seattle's days, 2012 to 2015"
      caption={NOAA}
      yScale={{ reverse: true }}
      height={280}
      tooltip
    >
      <Bar {...args} />
    </Plot>
  ),
};

export const HorizontalStacks: Story = {
  args: { label: true },
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ y: "Island", fill: "Species" }}
      title="Penguins measured"
      caption={PALMER}
      height={280}
      tooltip
    >
      <Bar {...args} />
    </Plot>
  ),
};

export const Totals: Story = {
  args: { label: "total", format: ",d" },
  render: (args) => (
    <Plot
      data={electricity.filter(({ year }) => year >= "2012")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
      title="Iowa's electricity, gigawatt hours"
      caption={EIA}
      xScale={{ label: null }}
      yScale={{ label: null }}
      tooltip
    >
      <Bar {...args} />
    </Plot>
  ),
};
