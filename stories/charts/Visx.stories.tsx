import type { Meta, StoryObj } from "@storybook/react-vite";
import { AxisRight } from "@visx/axis";
import { Line, Plot, toVisxScale, usePanel } from "react-pointless";
import { NOAA, weather2015 } from "../realData";

const meta: Meta = { title: "Charts/With visx" };
export default meta;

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
