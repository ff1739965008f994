import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Gridline, Plot } from "react-pointless";
import { EIA, electricity } from "../realData";

const meta: Meta<typeof Gridline> = {
  title: "Layers/Gridline",
  component: Gridline,
  render: (args) => (
    <Plot
      data={electricity.filter(({ source }) => source === "Renewables")}
      mapping={{ x: "year", y: "net_generation" }}
      title="Iowa's renewable electricity, GWh"
      caption={EIA}
      xScale={{ label: null, grid: false }}
      yScale={{ label: null, grid: false }}
      height={320}
      tooltip
    >
      <Bar />
      <Gridline {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Gridline>;

export const ThroughBars: Story = { args: { color: "Canvas" } };

export const Both: Story = { args: { axis: "both" } };
