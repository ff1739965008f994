import { useContext } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Plot, usePanel } from "react-pointless";
import { ListingContext } from "../../src/react/contexts";

/** The marks of a plot's first layer, from the table that its labels, cards and description all read. */
export function marksOf(props, children) {
  const marks = [];
  const warnings = [];
  function Reader() {
    const { index, facet } = usePanel();
    const listing = useContext(ListingContext);
    for (const table of listing?.figure.model.layers[0]?.marks[index] ?? []) {
      for (let i = 0; i < table.points.x.length; i++) {
        const [x, y] = [table.value("x", i), table.value("y", i)];
        if (x !== undefined && y !== undefined)
          marks.push({ panel: facet.by, series: table.series.name, x, y });
      }
    }
    return null;
  }
  renderToStaticMarkup(
    <Plot {...props} onWarning={(warning) => warnings.push(warning)}>
      {children}
      <Reader />
    </Plot>,
  );
  return { marks, warnings };
}

/** Each series' values in the order of its marks. x and y are mapped unless `props` says otherwise. */
export function valuesOf(data, children, props = {}) {
  const values = {};
  for (const { series, y } of marksOf(
    { data, ...props, mapping: { x: "x", y: "y", ...props.mapping } },
    children,
  ).marks)
    (values[series] ??= []).push(y);
  return values;
}

/** A row for each of some days, with a constant `y` or one made from the day's index. */
export const days = (first, count, y) =>
  Array.from({ length: count }, (_, i) => ({
    x: new Date(Date.parse(first) + i * 86_400_000).toISOString().slice(0, 10),
    y: typeof y === "function" ? y(i) : y,
  }));
