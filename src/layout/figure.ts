import { plural, tally, type PlotWarning, type Tally } from "../core/warnings.js";
import { AXES, type Axis } from "../grammar/aesthetics.js";
import type { Box, MarkLabel, Series } from "../grammar/definitions.js";
import type { Layer } from "../grammar/stats/computeLayer.js";
import type { Model } from "../grammar/pipeline.js";
import { sameValue } from "../grammar/memo/same.js";
import { layOutAxis, type AxisLayout } from "./axes/axisLayout.js";
import { warnOfCoarseFormat } from "./axes/ticks.js";
import { fitPanels } from "./panels/fitPanels.js";
import { fontsOf, type Fonts } from "./text/fonts.js";
import { gridOf, squeeze } from "./panels/grid.js";
import { inkMap } from "./marks/inkMap.js";
import { hashId, seriesOf } from "./marks/series.js";
import { MOST_LABELS, placeLabels, type PlacedLabel } from "./marks/labels.js";
import { layOutLegends, type Legends } from "./legends/boxes.js";
import { findLegends } from "./legends/content.js";
import {
  placeAxisTitles,
  placeStrips,
  roomFor,
  widerNeeds,
  type Needs,
  type Strip,
} from "./panels/margins.js";
import { largestStyle } from "./marks/markStyle.js";
import { isInside, roundBox, type PlacedPanel } from "./panels/panel.js";
import { curveTurns, labelsOf } from "./panels/reach.js";
import { LEADING, type TextBlock } from "./text/measure.js";
import { layOutTitles, PADDING, type Titles } from "./text/titles.js";
import { findViews, type View } from "./axes/view.js";

/** The labels that a layer asks for, and those of them that found a place. */
interface LayerLabels {
  layer: Layer;
  wanted: readonly MarkLabel[];
  shown: readonly PlacedLabel[];
}

export interface PanelLayout extends PlacedPanel {
  /** `drawn` is false where a neighbour carries the axis; the ticks still place the grid. */
  axes: Record<Axis, AxisLayout & { drawn: boolean }>;
  clipId: string;
  strips: readonly Strip[];
  labels: readonly LayerLabels[];
}

/** Where everything in the picture goes. */
export interface Figure {
  model: Model;
  width: number;
  height: number;
  fonts: Fonts;
  titles: Titles;
  axisTitles: Partial<Record<Axis, TextBlock>>;
  legends: (Legends & { x: number; y: number }) | undefined;
  panels: readonly PanelLayout[];
  warnings: readonly PlotWarning[];
}

/** Margins only grow, so they settle; usually in the second pass. */
const MOST_PASSES = 6;

/** How far a layer's marks may stick out of the panel; `null` if it is not clipped. */
export function bleedOf(model: Model, layer: Layer): number | null {
  const { geom, geomOptions } = layer.spec;
  return geom.bleed ? geom.bleed(largestStyle(model, layer), geomOptions) : 0;
}

/** How much of a panel's lines lies in a box. They are only looked at if there are labels. */
function inkOf(model: Model, placed: PlacedPanel): (box: Box) => number {
  let inkIn: ReturnType<typeof inkMap> | undefined;
  const lines = (): Series[] =>
    model.layers.flatMap((layer) => (layer.spec.geom.joins ? seriesOf(model, layer, placed) : []));
  return (box) => (inkIn ??= inkMap(lines(), placed.panel.box))(box);
}

/**
 * Places the labels of several layers together, so that they keep clear of each other's. Layers that ask for the
 * very same labels share their places.
 */
function labelLayers(model: Model, placed: PlacedPanel, fonts: Fonts, tallies: Tally[]): LayerLabels[] {
  const sets = model.layers
    .map((layer, i) => ({ layer, wanted: labelsOf(model, layer, placed), tally: tallies[i] }))
    .filter(
      ({ wanted }, i, all) => wanted.length && !all.slice(0, i).some((set) => sameValue(set.wanted, wanted)),
    );
  const found = placeLabels(
    sets.flatMap(({ wanted }) => wanted),
    placed.panel.box,
    fonts.plain,
    inkOf(model, placed),
  );
  let start = 0;
  return sets.map(({ layer, wanted, tally }) => {
    const shown = found.slice(start, (start += wanted.length)).filter((label) => label !== undefined);
    const message = (n: number): string =>
      `Left out ${plural(n, "label")}${wanted.length > MOST_LABELS ? " or more" : ""} for lack of room. Make the plot larger, or label fewer marks.`;
    tally.warn("labels-hidden", wanted.length - shown.length, message);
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
    placeLabels(wanted, layout.panel.box, fonts.plain, () => 0).filter((label) => label !== undefined)
  );
}

function checkCurves(layer: Layer, placed: PlacedPanel, { warn }: Tally): void {
  const cut = curveTurns(layer, placed, warn).filter(({ x, y }) => !isInside(placed.panel.box, x, y));
  warn(
    "does-not-fit",
    cut.length,
    (n) =>
      `The panel cannot hold ${plural(n, "curve")}, cut off at its edge. Shorten them, or make the plot taller.`,
  );
}

function placeLegends(legends: Legends, area: Box, block: Box, roomRight: number): { x: number; y: number } {
  const within = (wanted: number, start: number, length: number, size: number): number =>
    Math.round(Math.max(start + PADDING, Math.min(wanted, start + length - PADDING - size)));
  if (legends.side === "right") {
    const y = within(block.y + (block.height - legends.height) / 2, area.y, area.height, legends.height);
    return { x: Math.round(block.x + block.width + roomRight + 8), y };
  }
  return {
    x: within(block.x + (block.width - legends.width) / 2, area.x, area.width, legends.width),
    y: Math.round(
      legends.side === "top" ? area.y + PADDING : area.y + area.height - PADDING - legends.height,
    ),
  };
}

export function layOutFigure(model: Model, width: number, idScope: string): Figure {
  const { frame, theme } = model.plot;
  const fonts = fontsOf(theme);
  const own = tally("Plot");
  const { titles, rest: belowTitles } = layOutTitles(frame, width, fonts);
  const { legends, rest: area } = layOutLegends(
    findLegends(model, own.warn),
    frame.legend,
    belowTitles,
    fonts,
    own.warn,
  );
  const grid = gridOf(model, area.width);
  const views = { x: findViews(model, "x"), y: findViews(model, "y") };
  const bleed = model.layers.reduce((most, layer) => Math.max(most, bleedOf(model, layer) ?? 0), 0);
  const deepest = {
    x: (0.35 * area.height) / (grid.hasAxis("x", 0) ? grid.rows : 1),
    y: (0.35 * area.width) / (grid.hasAxis("y", 1) ? grid.columns : 1),
  };

  // Ticks depend on the panels' size, which depends on the ticks' labels.
  let needs: Needs = {
    x: { depth: Math.ceil(fonts.plain.size * LEADING), overhang: [0, 0] },
    y: { depth: 0, overhang: [0, 0] },
  };
  for (let pass = 1; ; pass++) {
    const room = roomFor(model, grid, needs, bleed, fonts);
    const squeezed = squeeze(grid, area, room);
    const { panels, block } = fitPanels(model, views, grid, area, squeezed, bleed, fonts.plain);
    const axes = new Map<View, AxisLayout>();
    let wider = needs;
    const laidOut = panels.map((placed, i) => {
      const [x, y] = AXES.map((axis) => {
        const { view } = placed[axis];
        const layout = axes.get(view) ?? layOutAxis(model, placed[axis], deepest[axis], fonts.plain);
        axes.set(view, layout);
        const drawn = grid.hasAxis(axis, i);
        if (drawn) wider = widerNeeds(wider, axis, layout);
        return { ...layout, drawn };
      });
      return { x, y };
    });
    const settled = pass === MOST_PASSES || sameValue(room, roomFor(model, grid, wider, bleed, fonts));
    needs = wider;
    if (!settled) continue;

    own.warn(
      "panels-crowded",
      Number(squeezed !== room),
      () =>
        `${grid.count} panels do not fit, so their labels overlap. Make the plot larger, or change facet.columns.`,
    );
    for (const [{ axis }, layout] of axes) {
      if (model.plot[axis].axis) warnOfCoarseFormat(layout, `${axis}Scale.format`, own.warn);
    }
    const tallies = model.layers.map((layer) => tally(layer.spec.name));
    const finished = panels.map((placed, i): PanelLayout => {
      model.layers.forEach((layer, k) => checkCurves(layer, placed, tallies[k]));
      const labels = labelLayers(model, placed, fonts, tallies);
      const clipId = hashId(`${idScope} ${Object.values(roundBox(placed.panel.box))}`);
      const panel = { ...placed.panel, clipPath: `url(#${clipId})` };
      return {
        ...placed,
        panel,
        clipId,
        axes: laidOut[i],
        strips: placeStrips(model, grid, placed, fonts),
        labels,
      };
    });
    return {
      model,
      width,
      height: frame.height,
      fonts,
      titles,
      axisTitles: placeAxisTitles(model, block, needs, fonts),
      legends: legends && { ...legends, ...placeLegends(legends, belowTitles, block, room.right) },
      panels: finished,
      warnings: [own, ...tallies].flatMap((each) => each.warnings()),
    };
  }
}
