import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Line, Plot, Pointless, Relative } from "react-pointless";
import { EIA, electricity } from "../realData";

const meta: Meta<typeof Relative> = {
  title: "Wrappers/Relative",
  component: Relative,
  render: (args) => (
    <Plot
      data={electricity}
      mapping={{ x: "year", y: "net_generation", color: "source" }}
      title="Iowa's electricity"
      caption={EIA}
      xScale={{ label: null }}
      legend="top"
      height={320}
      tooltip
    >
      <Relative {...args}>
        <Line lineWidth={2} />
        <Pointless label />
      </Relative>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Relative>;

export const ShareOfTotal: Story = { args: { to: "total" } };

export const Index: Story = { args: { as: "index" } };

export const YearOnYear: Story = {
  args: { to: "previous" },
  render: (args) => (
    <Plot
      data={electricity.filter(({ source }) => source === "Renewables")}
      mapping={{ x: "year", y: "net_generation" }}
      title="Iowa's renewable power, against the year before"
      caption={EIA}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Relative {...args}>
        <Bar />
      </Relative>
    </Plot>
  ),
};
