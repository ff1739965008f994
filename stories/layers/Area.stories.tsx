import type { Meta, StoryObj } from "@storybook/react-vite";
import { Area, Plot, Pointless } from "react-pointless";
import { EIA, electricity, FRED, unemployed } from "../realData";

const meta: Meta<typeof Area> = {
  title: "Layers/Area",
  component: Area,
  render: (args) => (
    <Plot
      data={unemployed}
      mapping={{ x: "date", y: "value" }}
      title="Unemployed in the US, thousands"
      caption={FRED}
      xScale={{ label: null }}
      yScale={{ label: null }}
      height={320}
      tooltip
    >
      <Area {...args} />
      <Pointless location="maximum" label />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Area>;

export const FilledLine: Story = {};

export const Stacked: Story = {
  render: (args) => (
    <Plot
      data={electricity}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
      title="Iowa's electricity, gigawatt hours"
      caption={EIA}
      xScale={{ label: null }}
      yScale={{ label: null }}
      tooltip
    >
      <Area {...args} />
    </Plot>
  ),
};
