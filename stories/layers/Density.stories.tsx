import type { Meta, StoryObj } from "@storybook/react-vite";
import { afterStat, Density, Histogram, Plot, Pointless } from "react-pointless";
import { NOAA, PALMER, penguins, weather } from "../realData";

const meta: Meta<typeof Density> = {
  title: "Layers/Density",
  component: Density,
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", color: "Species" }}
      title="Penguins' flippers"
      caption={PALMER}
      legend="none"
      height={320}
      tooltip
    >
      <Density {...args} />
      <Pointless location="maximum" label="series" />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Density>;

export const Groups: Story = {};

export const BoundedOverBins: Story = {
  args: { bounds: [0, null] },
  render: (args) => (
    <Plot
      data={weather.filter(({ precipitation }) => Number(precipitation) > 0)}
      mapping={{ x: "precipitation" }}
      title="Rain on Seattle's wet days"
      caption={NOAA}
      xScale={{ label: "mm" }}
      tooltip
    >
      <Histogram mapping={{ y: afterStat("density") }} binWidth={2} fill="grey" alpha={0.3} />
      <Density {...args} />
    </Plot>
  ),
};
