import type { Meta, StoryObj } from "@storybook/react-vite";
import { afterStat, Histogram, Plot, Pointless, Ridgeline } from "react-pointless";
import { EIA, electricity, NOAA, PALMER, penguins, weatherByMonth } from "../realData";

const meta: Meta<typeof Ridgeline> = {
  title: "Layers/Ridgeline",
  component: Ridgeline,
  render: (args) => (
    <Plot
      data={weatherByMonth}
      mapping={{ x: "temp_max", y: "month" }}
      title="Seattle's daily highs, 2012 to 2015"
      caption={NOAA}
      xScale={{ label: "°C" }}
      yScale={{ reverse: true, label: null }}
      height={320}
      tooltip
    >
      <Ridgeline {...args} />
      <Pointless location="maximum" size={2.5} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Ridgeline>;

export const Densities: Story = {};

export const ColouredAlong: Story = {
  args: { mapping: { fill: afterStat("x") }, color: "currentColor", lineWidth: 0.75 },
  render: (args) => (
    <Plot
      data={weatherByMonth}
      mapping={{ x: "temp_min", y: "month" }}
      title="Seattle's daily lows, 2012 to 2015"
      caption={NOAA}
      xScale={{ label: "°C" }}
      yScale={{ reverse: true, label: null }}
      legend="none"
    >
      <Ridgeline {...args} />
    </Plot>
  ),
};

export const Histograms: Story = {
  args: { curve: "step-middle", scale: 1.2 },
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Body Mass (g)", y: "Species", fill: "Species" }}
      title="Penguins' mass"
      caption={PALMER}
      yScale={{ label: null }}
      legend="none"
      tooltip
    >
      <Ridgeline {...args} stat={Histogram} binWidth={200} />
    </Plot>
  ),
};

export const Heights: Story = {
  args: { heights: "net_generation", scale: 0.65, format: ",", alphaScope: "global" },
  render: (args) => (
    <Plot
      data={electricity}
      mapping={{ x: "year", y: "source", color: "source" }}
      title="Iowa's electricity in gigawatt hours"
      caption={EIA}
      xScale={{ label: null }}
      yScale={{ label: null }}
      legend="none"
      tooltip
    >
      <Ridgeline {...args} />
      <Pointless location="maximum" label />
    </Plot>
  ),
};
