// Ordinary files, from the vega-datasets package, must draw with no warning.
import { expect, test } from "vitest";
import { REAL_CHARTS } from "./support/realCharts";
import { draw } from "./support/draw";

test.each(Object.keys(REAL_CHARTS).flatMap((name) => [375, 1200].map((width) => [name, width])))(
  "%s has its extremes labelled at %d px",
  (name, width) => {
    const { data, layers, labels, ...props } = REAL_CHARTS[name];
    const chart = draw(data, layers, { width, ...props });
    expect(chart.texts("[data-label]")).toEqual(expect.arrayContaining(labels));
    expect(chart.all("[data-axis]").filter((axis) => axis.querySelectorAll("text").length < 2)).toEqual([]);
  },
);
