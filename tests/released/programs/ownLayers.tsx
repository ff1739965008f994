// Written for 3289fb8: a stat and a geom as plain objects, and as a layer.
import { defineLayer, Line, numberOption, Plot, Point, type Geom, type Stat } from "react-pointless";

const total: Stat<{ start: number }> = {
  name: "total",
  options: { start: numberOption(0) },
  compute({ x, y }, { start }) {
    let sum = start;
    return { x, y: y.map((value) => (sum += value)) };
  },
};

const values: Geom = {
  name: "values",
  aesthetics: ["x", "y", "color"],
  draw: ({ series }) =>
    series.flatMap((group) =>
      Array.from({ length: group.length }, (_, i) => (
        <circle
          key={`${group.name} ${i}`}
          data-own=""
          cx={group.x(i)}
          cy={group.y(i)}
          fill={group.style(i).color}
        />
      )),
    ),
};

const Total = defineLayer<{ start?: number }>({ name: "Total", stat: total, geom: values });

const rows = [1, 2, 3].map((day) => ({ day, rain: 10 * day }));

/** One pixel for each millimetre, counted down from 100. */
const frame = {
  data: rows,
  mapping: { x: "day", y: "rain" },
  width: 200,
  height: 100,
  margin: { top: 0, right: 0, bottom: 0, left: 0 },
  xScale: { axis: false },
  yScale: { domain: [0, 100], expand: 0, axis: false },
} as const;

export const asLayer = (
  <Plot {...frame}>
    <Total start={5} color="teal" />
  </Plot>
);

export const asProps = (
  <Plot {...frame}>
    <Line stat={total} geom={values} color="teal" />
    <Point geom={values} color="red" />
  </Plot>
);
