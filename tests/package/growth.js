// Draws the cases that are given as JSON with the built package, and prints what each came to.
import { createElement } from "react";
import { Hover } from "react-pointless/hover";
import * as entry from "react-pointless/static";
import { elementOf, rowsOf } from "./charts.js";

for (const each of JSON.parse(process.argv[2])) {
  const props = { facet: each.facets > 1 ? { by: "facet" } : undefined, onWarning() {} };
  const element = elementOf(entry, each.chart, rowsOf(each), props, each.hover && createElement(Hover));
  try {
    console.log(JSON.stringify({ bytes: entry.renderToSvg(element).length }));
  } catch (error) {
    if (!(error instanceof entry.PlotError)) throw error;
    console.log(JSON.stringify({ code: error.code, message: error.message }));
  }
}
