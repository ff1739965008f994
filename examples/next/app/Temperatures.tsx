import type { ReactElement } from "react";
import { Line, Plot, Pointless, type PlotProps } from "react-pointless/static";

interface Reading {
  time: number;
  tenths: number;
}

/** Made-up temperatures, evenly spread over 2025, in tenths of a degree. */
export async function loadReadings(count: number): Promise<Reading[]> {
  return Array.from({ length: count }, (_, i) => {
    const day = (365 * i) / count;
    const season = 105 - 95 * Math.cos((day - 20) / 58.1);
    const weather = 28 * Math.sin(day / 2.9) * Math.sin(day / 11.3) + 14 * Math.sin(day / 1.3);
    const sun = -32 * Math.cos(2 * Math.PI * day);
    return { time: Date.UTC(2025, 0, 1) + day * 86_400_000, tenths: season + weather + sun };
  });
}

// Functions are fine as props: nothing here is sent to the browser but the picture.
export function Temperatures({ children, ...props }: PlotProps<Reading>): ReactElement {
  return (
    <Plot
      mapping={{ x: "time", y: (row) => row.tenths / 10 }}
      xScale={{ type: "time", label: null }}
      yScale={{ label: "°C" }}
      title="A year of temperatures (made up)"
      {...props}
    >
      {({ box, yScale }) => (
        <rect {...box} y={yScale(0)} height={box.y + box.height - yScale(0)} fill="#56b4e9" opacity={0.15} />
      )}
      <Line color="#d55e00" lineWidth={0.75} />
      <Pointless location={["minimum", "maximum"]} label format=".1f" />
      {children}
    </Plot>
  );
}
