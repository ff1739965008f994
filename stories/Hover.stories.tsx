import type { Meta, StoryObj } from "@storybook/react-vite";
import { Hover } from "react-pointless/hover";
import { Bar, Line, Plot, Point, Pointless, Summarize } from "react-pointless/static";
import { NOAA, penguins, weather, weather2015 } from "./realData";

const meta: Meta = { title: "Hover" };
export default meta;

// A static plot is never redrawn, so these have a width that fits any screen.
const SIZE = { width: 300, height: 260 };

export const OnLines: StoryObj = {
  render: () => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
      title="Seattle, °C"
      caption={NOAA}
      colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
      {...SIZE}
    >
      <Line lineWidth={0.75} />
      <Pointless location={["minimum", "maximum"]} ties="first" />
      <Hover />
    </Plot>
  ),
};

export const Synced: StoryObj = {
  render: () => (
    <>
      <Plot
        data={weather2015}
        mapping={{ x: "date", y: "temp_max" }}
        yScale={{ label: "High, °C" }}
        {...SIZE}
      >
        <Line lineWidth={1} />
        <Hover sync="2015" />
      </Plot>
      <Plot
        data={weather2015}
        mapping={{ x: "date", y: "precipitation" }}
        yScale={{ label: "Rain, mm" }}
        caption={NOAA}
        {...SIZE}
      >
        <Summarize every="month">
          <Bar />
        </Summarize>
        <Hover sync="2015" />
      </Plot>
    </>
  ),
};

export const OnPoints: StoryObj = {
  render: () => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Body Mass (g)", color: "Species" }}
      caption="Source: Kristen Gorman, Palmer Station LTER"
      {...SIZE}
    >
      <Point />
      <Hover tooltip={["Island", { field: "Body Mass (g)", label: "Grams" }]} />
    </Plot>
  ),
};
