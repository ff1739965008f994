import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Line, Plot, Pointless, SecondAxis, Summarize } from "react-pointless";
import { NOAA, weather2015 } from "../realData";

const meta: Meta<typeof SecondAxis> = {
  title: "Wrappers/SecondAxis",
  component: SecondAxis,
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date" }}
      title="Seattle in 2015"
      caption={NOAA}
      xScale={{ label: null }}
      yScale={{ label: "Rain, mm" }}
      legend="top"
      height={320}
      tooltip
    >
      <Summarize every="month">
        <Bar name="Rain" mapping={{ y: "precipitation" }} />
      </Summarize>
      <SecondAxis {...args}>
        <Summarize every="month" reduce="mean">
          <Line name="Mean high" mapping={{ y: "temp_max" }} lineWidth={2.5} />
          <Pointless mapping={{ y: "temp_max" }} location="maximum" label format=".1f" />
        </Summarize>
      </SecondAxis>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof SecondAxis>;

export const TwoAxes: Story = { args: { label: "Mean high, °C" } };

export const FromZero: Story = { args: { label: "Mean high, °C", domain: [0, null] } };

export const InFacets: Story = {
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date" }}
      facet={{ by: ({ date }) => (date < "2015-07" ? "First half" : "Second half"), scales: "free-x" }}
      title="Rain, and the coldest night"
      caption={NOAA}
      xScale={{ label: null }}
      tooltip
    >
      <Summarize every="week">
        <Bar mapping={{ y: "precipitation" }} />
      </Summarize>
      <SecondAxis {...args}>
        <Summarize every="week" reduce="min">
          <Line mapping={{ y: "temp_min" }} />
        </Summarize>
      </SecondAxis>
    </Plot>
  ),
};
