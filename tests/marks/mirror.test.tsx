import fc from "fast-check";
import { Pointless } from "react-pointless";
import { expect, test } from "vitest";
import { inspect, parse, render } from "../support/draw";
import { vertices } from "../support/geometry";
import { chartOfCase, LAYER_CASES, rowsOfCase } from "../support/layerCases";
import { runsOf } from "../support/runs";

const SIDE = 500;
const cell = fc.record({
  values: fc.array(fc.integer({ min: 1, max: 60 }), { maxLength: 3 }),
  isNegative: fc.boolean(),
});
const groups = fc.array(fc.array(cell, { minLength: 2, maxLength: 5 }), { minLength: 1, maxLength: 3 });

/** The corners and centres of all that the layers draw, as distances along and across from the panel's low corner. */
function shapesOf(each, rows, position, along, skips) {
  const { mapping, across, layer, ofPointless } = chartOfCase(each, position, along);
  const range = each.turns === "categories" ? ["c1", "c2"] : [1.8, 3.1];
  const layers = [layer, <Pointless key="marks" location="all" position={ofPointless} />];
  const { markup } = render(rows, each.within?.(layers) ?? layers, {
    mapping,
    [`${along}Scale`]: { axis: false, ...(skips && { domain: range, outside: "skip" }) },
    // A fixed domain is not widened for text, which is wider than it is high.
    [`${across}Scale`]: { axis: false, ...(each.name === "Text" && { domain: [0, 200] }) },
    width: SIDE,
    height: SIDE,
    margin: 40,
    legend: "none",
  });
  const chart = inspect(parse(markup));
  const number = (node, name) => Number(node.getAttribute(name));
  const points = [
    ...chart
      .all("[data-bar], [data-cell], [data-box]")
      .flatMap((bar) =>
        [0, 0.5, 1].flatMap((right) =>
          [0, 0.5, 1].map((down) => [
            number(bar, "x") + right * number(bar, "width"),
            number(bar, "y") + down * number(bar, "height"),
          ]),
        ),
      ),
    ...chart.centres(),
    // A line of text has its middle a third of its size above its baseline.
    ...chart.all("[data-layer=text] text").map((text) => [number(text, "x"), number(text, "y") - 4.32]),
    // The shape behind piled bars is written with other commands.
    ...chart
      .attrs("[data-layer] path", "d")
      .filter((d) => !/[hv]/.test(d))
      .flatMap(vertices),
  ];
  return points.map(([x, y]) => (along === "x" ? [x, SIDE - y] : [SIDE - y, x]));
}

const strays = (some, others) =>
  some.filter(([a, b]) => !others.some(([c, d]) => Math.hypot(a - c, b - d) < 0.05));

const cases = LAYER_CASES.filter(({ turns }) => turns).flatMap((each) =>
  each.positions.map((position) => [each.name, position, each]),
);

test.each(cases)("swapping x and y mirrors the picture: %s, %s", (_, position, each) =>
  fc.assert(
    fc.property(groups, fc.boolean(), (values, skips) => {
      const rows = rowsOfCase(each, [values]);
      fc.pre(rows.some(({ place }) => /2/.test(place)));
      // A fit or an estimate needs two places.
      if (each.ofSeries || each.sampled)
        fc.pre(values.some((places) => places.slice(1, 3).filter((cell) => cell.values.length).length === 2));
      const [upright, flat] = ["x", "y"].map((along) => shapesOf(each, rows, position, along, skips));
      expect(upright.length).toBeGreaterThan(0);
      expect(flat).toHaveLength(upright.length);
      expect(strays(flat, upright)).toEqual([]);
      expect(strays(upright, flat)).toEqual([]);
    }),
    { numRuns: runsOf(15) },
  ),
);
