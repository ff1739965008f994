import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Line, Plot, Summarize, Top } from "react-pointless";
import { BTS, flights } from "../realData";

const meta: Meta<typeof Top> = {
  title: "Wrappers/Top",
  component: Top,
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ y: "origin" }}
      title="Flights by airport of origin"
      caption={BTS}
      yScale={{ sort: "descending", label: null }}
      height={320}
      tooltip
    >
      <Top {...args}>
        <Bar label />
      </Top>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Top>;

export const Ranking: Story = { args: { n: 10 } };

export const WithOther: Story = { args: { n: 10, other: "All others" } };

export const OfSeries: Story = {
  args: { n: 3 },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ x: "date", color: "origin" }}
      title="Flights each week from the busiest airports"
      caption={BTS}
      xScale={{ label: null }}
      colorScale={{ sort: "descending" }}
      tooltip
    >
      <Top {...args}>
        <Summarize every="week" boundary="2001-01-01" reduce="count">
          <Line lineWidth={2} />
        </Summarize>
      </Top>
    </Plot>
  ),
};
