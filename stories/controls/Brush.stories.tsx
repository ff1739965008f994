import type { Meta, StoryObj } from "@storybook/react-vite";
import { Brush, Crosshair, Line, Plot, Zoom } from "react-pointless";
import { NOAA, weather } from "../realData";

const meta: Meta<typeof Brush> = {
  title: "Controls/Brush",
  component: Brush,
  parameters: { examples: { value: '["2014-01-01", "2014-12-31"]', sync: "dates" } },
};
export default meta;

type Story = StoryObj<typeof Brush>;

/** Drag across the lower chart, or move its handles with the arrow keys. */
export const OverviewAndDetail: Story = {
  args: { sync: "dates" },
  render: (args) => (
    <>
      <Plot data={weather} mapping={{ x: "date", y: "temp_max" }} title="Seattle's highs, °C" height={210}>
        <Line />
        <Crosshair />
        <Zoom sync="dates" />
      </Plot>
      <Plot
        data={weather}
        mapping={{ x: "date", y: "temp_max" }}
        xScale={{ label: null }}
        yScale={{ axis: false }}
        caption={NOAA}
        height={110}
      >
        <Line lineWidth={0.75} />
        <Brush {...args} />
      </Plot>
    </>
  ),
};
