import type { Meta, StoryObj } from "@storybook/react-vite";
import { AreaFade, Plot } from "react-pointless";
import { sales, wave } from "../data";
import { EIA, electricity } from "../realData";

const meta: Meta<typeof AreaFade> = {
  title: "Layers/AreaFade",
  component: AreaFade,
  render: (args) => (
    <Plot data={wave} mapping={{ x: "x", y: "y" }} height={320}>
      <AreaFade {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof AreaFade>;

export const Gradient: Story = { args: { fill: "#0072b2" } };

export const ContinuousFill: Story = { args: { mapping: { fill: "x" } } };

export const Sideways: Story = {
  args: { ...Gradient.args, orientation: "y", mapping: { x: "y", y: "x" }, outlineType: "full" },
};

/** The online series starts later than the others. */
export const Stacked: Story = {
  args: { alphaScope: "group" },
  render: (args) => (
    <Plot
      data={sales.filter(({ region, month }) => region !== "Online" || month > "2023-06")}
      mapping={{ x: "month", y: "revenue", fill: "region" }}
      tooltip
    >
      <AreaFade {...args} />
    </Plot>
  ),
};

export const SteppedShares: Story = {
  args: { curve: "step", position: "fill", alphaFadeTo: 0.5 },
  render: (args) => (
    <Plot
      data={electricity}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
      title="Iowa's electricity"
      caption={EIA}
      yScale={{ label: null, format: ".0%" }}
      tooltip
    >
      <AreaFade {...args} />
    </Plot>
  ),
};
