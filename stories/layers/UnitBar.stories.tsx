import type { Meta, StoryObj } from "@storybook/react-vite";
import { Histogram, Plot, UnitBar } from "react-pointless";
import { EIA, electricity, PALMER, penguins } from "../realData";

const meta: Meta<typeof UnitBar> = {
  title: "Layers/UnitBar",
  component: UnitBar,
  render: (args) => (
    <Plot
      data={electricity.filter(({ year }) => year >= "2013")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
      title="Iowa's electricity, gigawatt hours"
      caption={EIA}
      xScale={{ label: null }}
      yScale={{ label: null }}
      height={320}
      tooltip
    >
      <UnitBar {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof UnitBar>;

export const Stacked: Story = { args: { cellSize: 5000, radius: 2 } };

export const OneCellForEachRow: Story = {
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", fill: "Species" }}
      title="A cell for each penguin"
      caption={PALMER}
      tooltip
    >
      <UnitBar {...args} stat={Histogram} binWidth={2} />
    </Plot>
  ),
};

export const Horizontal: Story = {
  args: { cellSize: 10, label: true, alphaFadeTo: 0.3 },
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ y: "Island" }}
      title="Penguins measured, in tens"
      caption={PALMER}
      height={240}
      tooltip
    >
      <UnitBar {...args} />
    </Plot>
  ),
};
