import type { Meta, StoryObj } from "@storybook/react-vite";
import { Area, Bar, Cumulative, Line, Plot, Pointless, SecondAxis, Summarize } from "react-pointless";
import { NOAA, weather, weather2015 } from "../realData";

const meta: Meta<typeof Cumulative> = {
  title: "Wrappers/Cumulative",
  component: Cumulative,
  render: () => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "precipitation" }}
      title="Seattle's rain through 2015, mm"
      caption={NOAA}
      xScale={{ label: null }}
      height={320}
      tooltip
    >
      <Cumulative>
        <Area />
        <Pointless label />
      </Cumulative>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Cumulative>;

export const RunningTotal: Story = {};

export const Pareto: Story = {
  render: () => (
    <Plot
      data={weather}
      mapping={{ x: "weather" }}
      title="Seattle's days by weather, 2012 to 2015"
      caption={NOAA}
      xScale={{ sort: "descending", label: null }}
      tooltip
    >
      <Summarize reduce="count">
        <Bar />
        <SecondAxis domain={[0, null]}>
          <Cumulative>
            <Line />
            <Pointless label />
          </Cumulative>
        </SecondAxis>
      </Summarize>
    </Plot>
  ),
};
