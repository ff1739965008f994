import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Pointless, Zoom } from "react-pointless";
import { NOAA, weather } from "../realData";

const meta: Meta<typeof Zoom> = {
  title: "Controls/Zoom",
  component: Zoom,
  parameters: { examples: { value: '["2014-01-01", "2014-12-31"]', sync: "dates" } },
};
export default meta;

type Story = StoryObj<typeof Zoom>;

/** Drag across the chart. A double click shows all again. */
export const DragToZoom: Story = {
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
      title="Seattle, °C"
      caption={NOAA}
      colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
      height={320}
    >
      <Line lineWidth={1} />
      <Pointless location={["minimum", "maximum"]} ties="first" label />
      <Zoom {...args} />
    </Plot>
  ),
};
