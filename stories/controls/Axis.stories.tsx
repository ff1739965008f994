import type { Meta, StoryObj } from "@storybook/react-vite";
import { Axis, Bar, Plot, Summarize, Top } from "react-pointless";
import { BTS, flights } from "../realData";

const meta: Meta<typeof Axis> = { title: "Controls/Axis", component: Axis };
export default meta;

type Story = StoryObj<typeof Axis>;

/** `label` is the text as the plot has fitted it, so wrapping it keeps it readable at any width. */
export const TicksThatAreLinks: Story = {
  args: {
    side: "bottom",
    tick: ({ value, label }) => (
      <a href={`#${value}`} style={{ textDecoration: "underline" }}>
        {label}
      </a>
    ),
  },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ x: "origin", y: "distance" }}
      title="Miles flown from each airport"
      xScale={{ sort: "descending", label: null }}
      yScale={{ label: null }}
      caption={BTS}
      height={320}
      tooltip
    >
      <Axis {...args} />
      <Top n={6}>
        <Summarize>
          <Bar />
        </Summarize>
      </Top>
    </Plot>
  ),
};

/** A long list of bars is read from the top, so its scale goes there. */
export const TopAxis: Story = {
  args: { side: "top" },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ y: "origin" }}
      title="The busiest airports"
      xScale={{ label: "Departures" }}
      yScale={{ sort: "descending", label: null }}
      caption={BTS}
    >
      <Axis {...args} />
      <Top n={12}>
        <Bar />
      </Top>
    </Plot>
  ),
};
