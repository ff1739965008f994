import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Pointless } from "react-pointless";
import { points, sales, xy } from "./data";

const meta: Meta<typeof Pointless> = {
  title: "Layers/Pointless",
  component: Pointless,
  render: (args) => (
    <Plot
      data={sales}
      mapping={{ x: "month", y: "revenue", color: "region" }}
      legend={args.label === "series" ? "none" : undefined}
    >
      <Line />
      <Pointless {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Pointless>;

export const Basic: Story = { args: { location: "last", label: "series" } };

export const Values: Story = { args: { location: ["minimum", "maximum"], label: "value", format: "$.3s" } };

/** Three series end at 50, 50.1 and 50.2, and their labels move apart. */
export const CloseEnds: Story = {
  args: { label: ({ series, y }) => `${series} ${y}` },
  render: (args) => (
    <Plot
      data={["Alpha", "Beta", "Gamma"].flatMap((name, k) =>
        points([1, 2, 3], [10 + 30 * k, 70 - 25 * k, 50 + k / 10]).map((row) => ({ ...row, name })),
      )}
      mapping={{ ...xy, color: "name" }}
      legend="none"
    >
      <Line />
      <Pointless {...args} />
    </Plot>
  ),
};

export const Sparkline: Story = {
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
