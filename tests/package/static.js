// Prints whether React has state here and the static entry draws, then what it says of two components it cannot call.
import React from "react";
import { Line, Plot, Pointless, renderToSvg } from "react-pointless/static";

const h = React.createElement;
const data = [100, 300, 200].map((cents, day) => ({ day, cents }));
const chart = (...children) =>
  renderToSvg(h(Plot, { data, mapping: { x: "day", y: (row) => row.cents / 100 } }, ...children));

const Marks = React.memo(() => h(Pointless, { label: true, location: React.useMemo(() => "maximum", []) }));
const svg = chart(h(Line), h(Marks), ({ box }) => h("rect", { id: "box", ...box }));
console.log(
  "useState" in React,
  /^<svg xmlns.*data-layer="line".*data-label="">3<.*<rect id="box" x="/.test(svg),
);

const Counter = () => React.useState(0) && h(Line);
const Loader = async () => h(Line);
for (const component of [Counter, Loader]) {
  try {
    chart(h(component));
  } catch (error) {
    console.log(error.name, error.message);
  }
}
