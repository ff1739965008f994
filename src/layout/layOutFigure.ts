import { flatMap } from "../core/lists.js";
import { plural, tally, type Tally } from "../core/warnings.js";
import type { Axis } from "../grammar/aesthetics.js";
import type { Box } from "../grammar/definitions/panel.js";
import type { Layer } from "../grammar/marks/layer.js";
import { sameValue } from "../grammar/memo/same.js";
import type { Model } from "../grammar/model.js";
import { layOutAxis, warnOfAxis, type AxisLayout } from "./axes/axisLayout.js";
import { warnOfCutLabels } from "./axes/cutLabels.js";
import { withRoundEnds } from "./axes/roundEnds.js";
import { AXIS_AT, labelRoom } from "./axes/sides.js";
import { findViews, type View } from "./axes/view.js";
import type { Figure, PanelLayout } from "./figure.js";
import { hashId } from "./ids.js";
import { layOutLegends, type Legends } from "./legends/boxes.js";
import { findLegends } from "./legends/content.js";
import { labelLayers } from "./marks/layerLabels.js";
import { bleedOf } from "./marks/markStyle.js";
import { isInside, roundBox } from "./panels/boxes.js";
import { fitPanels } from "./panels/fitPanels.js";
import { gridOf, squeeze } from "./panels/grid.js";
import { placeAxisTitles, placeStrips, roomFor, widerNeeds, type Needs } from "./panels/margins.js";
import type { PlacedPanel, Projection } from "./panels/panel.js";
import { curveTurns, hasPixelCurves } from "./panels/reach.js";
import { sideAxisOf } from "./sideAxis.js";
import { findAxisTitles } from "./text/axisTitle.js";
import { fontsOf } from "./text/fonts.js";
import { LEADING } from "./text/measure.js";
import { layOutTitles, PADDING, placeEmptyText } from "./text/titles.js";

/** Margins only grow, so they settle; usually in the second pass. */
const MOST_PASSES = 6;

function isSameProjection(a: Projection, b: Projection): boolean {
  return a.origin === b.origin && a.gain === b.gain && a.range[0] === b.range[0] && a.range[1] === b.range[1];
}

function checkCurves(model: Model, layer: Layer, placed: PlacedPanel, { warn }: Tally): void {
  if (!hasPixelCurves(layer)) return;
  const cut = curveTurns(model, layer, placed, warn).filter(({ x, y }) => !isInside(placed.panel.box, x, y));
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
    model.plot,
    belowTitles,
    fonts,
    own.warn,
  );
  const grid = gridOf(model, area.width);
  const sideAxis = sideAxisOf(model);
  // The panels' size is not known yet, so room for the axes is guessed.
  const views = {
    x: withRoundEnds(model, findViews(model, "x"), area.width / grid.columns - 80),
    y: withRoundEnds(
      model,
      sideAxis?.mainViews(model) ?? findViews(model, "y"),
      area.height / grid.rows - 30,
    ),
  };
  const bleed = model.layers.reduce((most, layer) => Math.max(most, bleedOf(model, layer) ?? 0), 0);
  const deepest = {
    x: labelRoom(model.plot, "x") ?? (0.35 * area.height) / (grid.hasInnerAxes("x") ? grid.rows : 1),
    y: labelRoom(model.plot, "y") ?? (0.35 * area.width) / (grid.hasInnerAxes("y") ? grid.columns : 1),
  };

  const axisTitles = findAxisTitles(model);

  // Ticks depend on the panels' size, which depends on the ticks' labels.
  let needs: Needs = {
    x: { depth: Math.ceil(fonts.plain.size * LEADING), overhang: [0, 0] },
    y: { depth: 0, overhang: [0, 0] },
    side: 0,
  };
  let room = roomFor(model, grid, needs, bleed, fonts, axisTitles);
  const axes = new Map<View, { projection: Projection; layout: AxisLayout }>();
  for (let pass = 1; ; pass++) {
    const squeezed = squeeze(grid, area, room);
    const { panels, block } = fitPanels(model, views, grid, area, squeezed, bleed, fonts.plain);
    const fitted = new Set<View>();
    const fit = (axis: Axis): PanelLayout["axes"][Axis][] =>
      panels.map(({ [axis]: projection }, i) => {
        const { view } = projection;
        let known = axes.get(view);
        if (!known || !(fitted.has(view) || isSameProjection(known.projection, projection))) {
          const within = { deepest: deepest[axis], pictureWidth: width };
          known = { projection, layout: layOutAxis(model, projection, within, fonts.plain) };
          axes.set(view, known);
        }
        const { layout } = known;
        fitted.add(view);
        if (grid.sidesOf(i).some((side) => AXIS_AT[side] === axis)) needs = widerNeeds(needs, axis, layout);
        return layout;
      });
    const hasGrown = (): boolean => {
      const before = room;
      if (pass < MOST_PASSES) room = roomFor(model, grid, needs, bleed, fonts, axisTitles);
      return !sameValue(before, room);
    };
    const alongY = fit("y");
    if (sideAxis) needs = { ...needs, side: Math.max(needs.side, sideAxis.depth(model, panels)) };
    // The first labels along y always narrow the panels, so ticks along x would be chosen in vain.
    if (pass === 1 && hasGrown()) continue;
    const alongX = fit("x");
    const isCrowded = squeezed !== room && !sameValue(squeezed, room);
    if (hasGrown()) continue;

    own.warn(
      "panels-crowded",
      Number(isCrowded),
      () =>
        `${grid.count} panels do not fit, so their labels overlap. Make the plot larger, or change facet.columns.`,
    );
    warnOfCutLabels(model, needs, own.warn);
    for (const [{ axis }, { layout }] of axes) warnOfAxis(model, axis, layout, own.warn);
    const tallies = model.layers.map((layer) => tally(layer.spec.name));
    const finished = panels.map((placed, i): PanelLayout => {
      model.layers.forEach((layer, k) => checkCurves(model, layer, placed, tallies[k]));
      const labels = labelLayers(model, placed, fonts, tallies);
      const box = roundBox(placed.panel.box);
      const clipId = hashId(`${idScope} ${box.x},${box.y},${box.width},${box.height}`);
      placed.panel.clipPath = `url(#${clipId})`;
      const strips = placeStrips(model, grid, placed, fonts, needs);
      return {
        x: placed.x,
        y: placed.y,
        panel: placed.panel,
        clipId,
        axes: { x: alongX[i], y: alongY[i] },
        sides: grid.sidesOf(i),
        strips,
        labels,
      };
    });
    return {
      model,
      width,
      height: frame.height,
      fonts,
      titles,
      empty: placeEmptyText(model, block, fonts),
      axisTitles: placeAxisTitles(model, axisTitles, block, needs, fonts),
      legends: legends && { ...legends, ...placeLegends(legends, belowTitles, block, room.right) },
      panels: finished,
      warnings: own.warnings().concat(flatMap(tallies, (each) => each.warnings())),
    };
  }
}
