import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Pointless } from "react-pointless";
import { sales } from "../data";
import { FRED, unemployed } from "../realData";

const meta: Meta<typeof Pointless> = {
  title: "Layers/Pointless",
  component: Pointless,
  render: (args) => (
    <Plot data={sales} mapping={{ x: "month", y: "revenue", color: "region" }}>
      <Line />
      <Pointless {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Pointless>;

export const HighestAndLowest: Story = {
  name: "Highest, lowest and last",
  args: { location: ["last", "minimum", "maximum"], label: true, color: "#d55e00" },
  render: (args) => (
    <Plot
      data={unemployed}
      mapping={{ x: "date", y: "value" }}
      title="Unemployed in the US, thousands"
      caption={FRED}
      xScale={{ label: null }}
      yScale={{ label: null, format: "," }}
      height={320}
    >
      <Line />
      <Pointless {...args} />
    </Plot>
  ),
};

export const NamesAtLineEnds: Story = {
  args: { label: "series" },
  render: (args) => (
    <Plot data={sales} mapping={{ x: "month", y: "revenue", color: "region" }} legend="none">
      <Line />
      <Pointless {...args} />
    </Plot>
  ),
};

export const ValuesOfEachSeries: Story = {
  args: { location: ["minimum", "maximum"], label: "value", format: "$.3s" },
};

const race = { lap: [1, 2, 3], Alpha: [10, 70, 50], Beta: [40, 45, 50.1], Gamma: [70, 20, 50.2] };

/** Three series end at 50, 50.1 and 50.2, and their labels move apart. */
export const CloseEnds: Story = {
  args: { label: ({ series, y }) => `${series} ${y}` },
  render: (args) => (
    <Plot data={race} mapping={{ x: "lap", y: ["Alpha", "Beta", "Gamma"] }} legend="none">
      <Line />
      <Pointless {...args} />
    </Plot>
  ),
};

export const InATinyPlot: Story = {
  args: { location: ["minimum", "maximum"], size: 2 },
  render: (args) => (
    <Plot
      data={sales.slice(0, 24)}
      mapping={{ x: "month", y: "revenue" }}
      width={100}
      height={24}
      tooltip
      style={{ marginTop: 48 }}
      xScale={{ axis: false, expand: 0 }}
      yScale={{ axis: false, expand: 0 }}
    >
      <Line lineWidth={1} />
      <Pointless {...args} />
    </Plot>
  ),
};
