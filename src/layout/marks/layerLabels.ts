import { riserOf } from "../../core/curveNames.js";
import { plural, type Tally } from "../../core/warnings.js";
import { axesOf } from "../../grammar/aesthetics.js";
import type { MarkLabel } from "../../grammar/definitions/layer.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Model } from "../../grammar/model.js";
import type { Figure, LayerLabels } from "../figure.js";
import { isInside } from "../panels/boxes.js";
import type { PlacedPanel } from "../panels/panel.js";
import { hasLabels, labelsOf } from "../panels/reach.js";
import type { Fonts } from "../text/fonts.js";
import { inkMap, type Stroke } from "./inkMap.js";
import { MOST_LABELS, placeLabels, type Ink, type PlacedLabel } from "./labels.js";
import { ruleStrokes } from "./ruleStrokes.js";
import { seriesOf } from "./series.js";
import { solidInk } from "./solids.js";

function strokesOf(model: Model, layer: Layer, placed: PlacedPanel): Stroke[] {
  const { geom, rules, flipped } = layer.spec;
  if (geom.rulesAt) return ruleStrokes(seriesOf(model, layer, placed), geom.rulesAt, placed.panel.box);
  const riser = riserOf(rules.curve);
  const corners =
    riser === undefined
      ? undefined
      : [0, 1].map((level) => (flipped ? ([level, riser] as const) : ([riser, level] as const)));
  const [, across] = axesOf(layer.spec);
  const edges = layer.values.length > 1 ? layer.values : [across];
  return (geom.joins ? seriesOf(model, layer, placed) : []).flatMap((series) =>
    edges.map((edge) => ({ ...series, [across]: series[edge], corners })),
  );
}

/** A panel's lines and solid shapes are only looked at if there are labels. */
function inkOf(model: Model, placed: PlacedPanel): Ink {
  const maps: Partial<Ink> = {};
  const { box: panel } = placed.panel;

  const strokes = (): Stroke[] => model.layers.flatMap((layer) => strokesOf(model, layer, placed));
  return {
    lines: (box) => (maps.lines ??= inkMap(strokes(), [], panel))(box),
    solids: (box) => (maps.solids ??= solidInk(model, placed))?.(box) ?? 0,
  };
}

/**
 * Places the labels of several layers together, so that they keep clear of each other's. Layers that ask for the
 * very same labels share their places.
 */
export function labelLayers(
  model: Model,
  placed: PlacedPanel,
  fonts: Fonts,
  tallies: Tally[],
): LayerLabels[] {
  if (!model.layers.some(hasLabels)) return [];
  const sets = model.layers
    .map((layer, i) => ({ layer, wanted: labelsOf(model, layer, placed), tally: tallies[i] }))
    .filter(
      ({ wanted }, i, all) => wanted.length && !all.slice(0, i).some((set) => sameValue(set.wanted, wanted)),
    );
  const needed = sets.map(({ layer, wanted }) => {
    // A label gives way to that of a layer which follows its own, if they say the same of one mark.
    const others = sets.flatMap((set) =>
      set.layer.leader === layer ? set.wanted.slice(0, MOST_LABELS) : [],
    );
    const isRepeat = ({ text, x, y, within = { x, y, width: 0, height: 0 } }: MarkLabel): boolean =>
      others.some((other) => other.text === text && isInside(within, other.x, other.y, 0.1));
    return wanted.filter((label) => !isRepeat(label));
  });
  const found = placeLabels(needed.flat(), placed.panel.box, fonts.plain, inkOf(model, placed));
  let start = 0;
  return sets.map(({ layer, wanted, tally }, i) => {
    const shown = found.slice(start, (start += needed[i].length)).filter((label) => label !== undefined);
    const message = (n: number): string =>
      `Left out ${plural(n, "label")}${wanted.length > MOST_LABELS ? " or more" : ""} for lack of room. Make the plot larger, or label fewer marks.`;
    tally.warn("labels-hidden", needed[i].length - shown.length, message);
    return { layer, wanted, shown };
  });
}

const NO_LABELS: readonly PlacedLabel[] = [];

/** The places that the figure found for the labels that a layer asks for, or else places found for them alone. */
export function labelsIn(
  { model, panels, fonts }: Figure,
  panel: number,
  layer: Layer,
): readonly PlacedLabel[] {
  const layout = panels[panel];
  const own = layout.labels.find((set) => set.layer === layer);
  if (own) return own.shown;
  const wanted = labelsOf(model, layer, layout);
  if (!wanted.length) return NO_LABELS;
  return (
    layout.labels.find((set) => sameValue(set.wanted, wanted))?.shown ??
    placeLabels(wanted, layout.panel.box, fonts.plain).filter((label) => label !== undefined)
  );
}
