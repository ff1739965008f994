import { mapPanels } from "../../core/lists.js";
import type { PlotWarning } from "../../core/warnings.js";
import { axesOf, END_OF, type PositionAesthetic } from "../aesthetics.js";
import type { ReadLayer } from "../columns/layerColumns.js";
import { periodsOnScale } from "../columns/origin.js";
import { identityStat } from "../definitions/stat.js";
import type { PanelAxes } from "../groups/freeLevels.js";
import type { Cache } from "../memo/cache.js";
import { lazy } from "../memo/lazy.js";
import { countPoints, type PositionedLayer } from "../positions/applyPosition.js";
import { pileUp } from "../positions/stack.js";
import { givenOf } from "../spec/draws.js";
import { seenBy, type LayerSpec } from "../spec/layerSpec.js";
import { typeOf } from "../spec/position.js";
import { periodsOf } from "../units/periods.js";
import { transformsOfPanel } from "../units/transform.js";
import type { Layer } from "./layer.js";
import { countLosses } from "./losses.js";
import { Marks, type LayerColumnSet, type MarkContext } from "./marks.js";
import { withStyleColumns } from "./styleColumns.js";

function tabulate(
  { plot, panelTransforms }: PanelAxes,
  { spec, parts: [{ origin }], positioned }: PositionedLayer,
  columns: LayerColumnSet,
): Marks[][] {
  const { flipped, rules } = spec;
  const [along, across] = axesOf(spec);
  const periodAround = lazy(
    () =>
      periodsOnScale(origin?.periods[along], panelTransforms[along][0]) ??
      periodsOf(columns[along], plot.conventions.timeZone),
  );
  return mapPanels(positioned.results, (results, panel) => {
    const transforms = transformsOfPanel(panelTransforms.x, panelTransforms.y, panel);
    if (rules.ownUnit) transforms[across] = rules.ownUnit;
    const totals = lazy(() => {
      const groups = results.map((result) => ({ x: result[along], y: (result.unmoved ?? result)[across] }));
      return new Map(pileUp(groups, transforms[across]).map(({ total }, i) => [results[i], total]));
    });
    const context: MarkContext = {
      flipped,
      merges: rules.merges,
      transforms,
      origin,
      periodAround,
      totalsOf: (result) => (rules.merges ? totals().get(result) : undefined),
    };
    return results.map((result) => {
      const ofSeries = result.source.series?.columns;
      return new Marks(result, ofSeries ? { ...columns, ...ofSeries } : columns, context);
    });
  });
}

function valuePositions(spec: LayerSpec, columns: LayerColumnSet): PositionAesthetic[] {
  const [along, across] = axesOf(spec);
  if (spec.rules.region) return [];
  // Without a column a stat gives the values, unless the marks are stretches along the axis.
  if (!columns[across]) return spec.stat === identityStat || columns[END_OF[along]] ? [] : [across];
  return (spec.geom.joins || spec.rules.hasTwoValues) && columns[END_OF[across]]
    ? [across, END_OF[across]]
    : [across];
}

/** What there is to say of a layer's columns, once for all its series. */
function notesOf({ parts }: ReadLayer, leader: Layer | undefined): PlotWarning[] {
  const all = parts.flatMap((part) => part.notes.warnings());
  const isFirst = ({ message }: PlotWarning, i: number): boolean =>
    all.findIndex((other) => other.message === message) === i;
  // A leader has told of the columns that the two share.
  return all.filter((note, i) => isFirst(note, i) && (!leader || note.code === "ignored-aesthetic"));
}

/** Makes a layer's table of marks. The result keeps its identity while all that it is made of does. */
export function tabulateMarks(
  cache: Cache,
  shared: PanelAxes,
  layer: PositionedLayer,
  leader?: Layer,
): Layer {
  const { spec, rows, parts, grouped, computed, positioned } = layer;
  const axes = seenBy(spec, shared);
  const columns = withStyleColumns(cache, axes, layer);
  const notes = cache.intern("notes", notesOf(layer, leader));
  const sources: unknown[] = [positioned, spec.rules.merges, parts[0].origin];
  for (const [aesthetic, column] of Object.entries(columns)) sources.push(aesthetic, column);
  const marks = cache.once("marks", sources, () => tabulate(axes, layer, columns));
  return cache.once("layer", [spec, rows, grouped, computed.warnings, marks, notes, leader], () => {
    const formats = spec.definition.formats?.(spec.ownOptions, givenOf(spec));
    return {
      spec,
      rows,
      parts,
      grouped,
      computed,
      positioned,
      results: positioned.results,
      extents: positioned.extents,
      columns,
      marks,
      pointCount: positioned.results.reduce((sum, groups) => sum + countPoints(groups), 0),
      values: valuePositions(spec, columns),
      showsShares: typeOf((leader ?? layer).spec.position) === "fill",
      formats: { value: formats?.value ?? leader?.formats.value, share: formats?.share },
      leader,
      warnings: [
        ...spec.warnings,
        ...notes,
        ...countLosses(layer, columns),
        ...computed.warnings,
        ...positioned.warnings,
      ],
    };
  });
}
