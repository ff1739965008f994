import type { Meta, StoryObj } from "@storybook/react-vite";
import { AxisRight } from "@visx/axis";
import { Axis, Bar, Line, Plot, Summarize, Top, toVisxScale, usePanel } from "react-pointless";
import { BTS, flights, NOAA, weather2015 } from "./realData";

const meta: Meta = { title: "Axis and visx" };
export default meta;

/** A long list of bars is read from the top, so its scale goes there. */
export const TopAxis: StoryObj = {
  render: () => (
    <Plot
      data={flights}
      mapping={{ y: "origin" }}
      title="The busiest airports"
      xScale={{ label: "Departures" }}
      yScale={{ sort: "descending", label: null }}
      caption={BTS}
    >
      <Axis side="top" />
      <Top n={12}>
        <Bar />
      </Top>
    </Plot>
  ),
};

/** `label` is the text as the plot has fitted it, so wrapping it keeps it readable at any width. */
export const TicksThatAreLinks: StoryObj = {
  render: () => (
    <Plot
      data={flights}
      mapping={{ x: "origin", y: "distance" }}
      title="Miles flown from each airport"
      xScale={{ sort: "descending", label: null }}
      yScale={{ label: null }}
      caption={BTS}
      tooltip
    >
      <Axis
        side="bottom"
        tick={({ value, label }) => (
          <a href={`#${value}`} style={{ textDecoration: "underline" }}>
            {label}
          </a>
        )}
      />
      <Top n={6}>
        <Summarize>
          <Bar />
        </Summarize>
      </Top>
    </Plot>
  ),
};

function Fahrenheit() {
  const { box, yScale } = usePanel();
  const celsius = toVisxScale(yScale, "linear");
  const fahrenheit = celsius.copy().domain(celsius.domain().map((degrees) => 1.8 * degrees + 32));
  return (
    <AxisRight
      scale={fahrenheit}
      left={box.x + box.width}
      numTicks={6}
      tickFormat={(degrees) => `${degrees} °F`}
      hideAxisLine
      tickStroke="currentColor"
      tickLabelProps={{ fill: "currentColor", fontSize: 12, fontFamily: "inherit" }}
    />
  );
}

/** `toVisxScale` hands a panel's scale to any visx component. Here visx's `AxisRight` adds a second unit. */
export const VisxComponent: StoryObj = {
  render: () => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "temp_max" }}
      title="Seattle's daily highs in 2015"
      xScale={{ label: null }}
      yScale={{ label: null, format: (degrees) => `${degrees} °C` }}
      margin={{ right: 52 }}
      caption={NOAA}
    >
      <Line />
      <Fahrenheit />
    </Plot>
  ),
};
