import { usePanel } from "react-pointless";
import { draw } from "./draw";

function Spy({ onPanel }) {
  onPanel(usePanel());
  return null;
}

/** Draws a chart, and also returns its panel, whose scales are not rounded. */
export function withScales(data, layer, props = {}) {
  const panels = [];
  const chart = draw(
    data,
    <>
      {layer}
      <Spy onPanel={(panel) => panels.push(panel)} />
    </>,
    props,
  );
  return { chart, panel: panels.at(-1) };
}
