import { createRequire } from "node:module";
import { createElement as h } from "react";
import { SIZE } from "./charts.js";

/** @typedef {Record<"x" | "y", (number | Date)[]>} Ticks */

// The CommonJS copy is compiled apart, so drawing with it does not warm up the copy that is timed.
const { Line, Plot, Pointless, renderToSvg } = createRequire(import.meta.url)("../dist/cjs/static/index.js");
const HOUR = 3_600_000;

/** @type {(rows: import("./data.js").Row[]) => Ticks} The ticks of our chart of these rows. */
export function ticksOf(rows) {
  let panel;
  const svg = renderToSvg(
    h(
      Plot,
      { data: rows, mapping: { x: "x", y: "y" }, ...SIZE },
      h(Line),
      h(Pointless, { location: ["minimum", "maximum"] }),
      (given) => void (panel = given),
    ),
  );
  const along = (axis) => {
    const [, grid] = new RegExp(`data-grid="${axis}" d="(.*?)"`).exec(svg);
    const values = Array.from(grid.matchAll(/M([\d.]+),([\d.]+)/g), ([, x, y]) =>
      panel[`${axis}Scale`].invert(Number(axis === "x" ? x : y)),
    );
    // Pixels are rounded in the markup, so the values are rounded back to those of the ticks.
    if (values[0] instanceof Date) return values.map((date) => new Date(Math.round(date / HOUR) * HOUR));
    const step = Number((values[1] - values[0]).toPrecision(1));
    return values.map((value) => Number((Math.round(value / step) * step).toPrecision(6)));
  };
  return { x: along("x"), y: along("y") };
}
