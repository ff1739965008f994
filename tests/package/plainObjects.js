// Charts with a geom or a stat that is a plain object, so that nothing but the plot and basic layers is imported.
import { createElement as h } from "react";

const DATA = [3, 9, 4, 7].map((y, i) => ({ x: 2020 + 4 * i, y, code: `0${9 - 2 * i}`, id: "abcd"[i] }));

function boxes({ x, y, base }) {
  return (i) => ({ x: x(i) - 60, y: y(i), width: 120, height: base(i) - y(i) });
}

const columnGeom = {
  name: "column",
  aesthetics: ["x", "y"],
  fromZero: true,
  boxes,
  draw: ({ series: [series] }) =>
    Array.from({ length: series.length }, (_, i) =>
      h("rect", { key: i, "data-column": "", ...boxes(series)(i) }),
    ),
};

const wideStat = {
  name: "wide",
  takesNames: true,
  compute: ({ x, y }) => ({ x, y, width: x.map(() => 0.5) }),
};

const ruleGeom = { name: "rule", aesthetics: ["y"], requires: ["y"], rulesAt: "y", draw: () => null };

const plot = ({ Plot }, props, ...layers) =>
  h(Plot, { data: DATA, mapping: { x: "x", y: "y" }, width: 640, ...props }, ...layers);

const labelled = ({ Line, Pointless }) => [h(Line), h(Pointless, { location: "all", label: true })];

/** Each is a function of an entry's `Plot`, `Point`, `Line` and `Pointless`, and of further props for the plot. */
export const PLAIN_CHARTS = {
  "a geom of bars": (entry, props) =>
    plot(entry, props, h(entry.Point, { geom: columnGeom }), ...labelled(entry)),
  "a geom of rules": (entry, props) =>
    plot(entry, props, h(entry.Point, { geom: ruleGeom }), ...labelled(entry)),
  "a stat with widths": (entry, props) => plot(entry, props, h(entry.Point, { stat: wideStat })),
  "a stat on names": (entry, props) =>
    plot(entry, props, h(entry.Point, { stat: wideStat, mapping: { x: "code" } })),
  "a label of its own": (entry, props) =>
    plot(
      entry,
      // Pointless warns that its one row is all there is to mark.
      { ...props, onWarning() {} },
      h(entry.Line),
      h(entry.Pointless, {
        data: [{ note: "Launch" }],
        x: 2024,
        y: 5,
        mapping: { label: "note" },
        label: true,
      }),
    ),
};
