import type { Meta, StoryObj } from "@storybook/react-vite";
import { Hover } from "react-pointless/hover";
import { Bar, Line, Plot, Point, Pointless, Summarize } from "react-pointless/static";
import { NOAA, penguins, weather, weather2015 } from "../realData";

const meta: Meta<typeof Hover> = {
  title: "Controls/Hover",
  component: Hover,
  parameters: { examples: { tooltip: '["date", "weather"]' } },
};
export default meta;

type Story = StoryObj<typeof Hover>;

/** A static plot is never drawn again, so this one has a width that fits any screen. */
export const OnLines: Story = {
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
      title="Seattle, °C"
      caption={NOAA}
      colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
      width={300}
      height={260}
    >
      <Line lineWidth={0.75} />
      <Pointless location={["minimum", "maximum"]} ties="first" />
      <Hover {...args} />
    </Plot>
  ),
};

export const Synced: Story = {
  args: { sync: "2015" },
  render: (args) => (
    <>
      <Plot
        data={weather2015}
        mapping={{ x: "date", y: "temp_max" }}
        yScale={{ label: "High, °C" }}
        width={300}
        height={260}
      >
        <Line lineWidth={1} />
        <Hover {...args} />
      </Plot>
      <Plot
        data={weather2015}
        mapping={{ x: "date", y: "precipitation" }}
        yScale={{ label: "Rain, mm" }}
        caption={NOAA}
        width={300}
        height={260}
      >
        <Summarize every="month">
          <Bar />
        </Summarize>
        <Hover {...args} />
      </Plot>
    </>
  ),
};

export const OnPoints: Story = {
  args: { tooltip: ["Island", { field: "Body Mass (g)", label: "Grams" }] },
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Body Mass (g)", color: "Species" }}
      caption="Source: Kristen Gorman, Palmer Station LTER"
      width={300}
      height={260}
    >
      <Point />
      <Hover {...args} />
    </Plot>
  ),
};
