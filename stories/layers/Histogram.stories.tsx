import type { Meta, StoryObj } from "@storybook/react-vite";
import { afterStat, Histogram, Plot, Pointless } from "react-pointless";
import { NOAA, PALMER, penguins, weather } from "../realData";

const meta: Meta<typeof Histogram> = {
  title: "Layers/Histogram",
  component: Histogram,
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "temp_max" }}
      title="Seattle's daily highs"
      caption={NOAA}
      xScale={{ label: "°C" }}
      height={320}
      tooltip
    >
      <Histogram {...args} />
      <Pointless location="maximum" label />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Histogram>;

export const Bins: Story = {};

export const Fading: Story = { args: { binWidth: 2, alphaFadeTo: 0.15, alphaScope: "global", radius: 3 } };

export const Densities: Story = {
  args: { binWidth: 250, position: "identity", alpha: 0.6, mapping: { y: afterStat("density") } },
  render: (args) => (
    <Plot data={penguins} mapping={{ x: "Body Mass (g)", fill: "Species" }} caption={PALMER} tooltip>
      <Histogram {...args} />
    </Plot>
  ),
};

export const ByMonth: Story = {
  args: { binWidth: "month" },
  render: (args) => (
    <Plot
      data={weather.filter(({ precipitation }) => +precipitation > 0)}
      mapping={{ x: "date" }}
      title="Wet days in Seattle"
      caption={NOAA}
      tooltip
    >
      <Histogram {...args} />
      <Pointless location="maximum" label />
    </Plot>
  ),
};
