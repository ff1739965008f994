import { plural, tally, warnRemoved, type PlotWarning } from "../../core/warnings.js";
import { AESTHETICS, AXES, isAfterStat, STYLE_AESTHETICS, type Aesthetic, type Axis } from "../aesthetics.js";
import type { Common } from "../groups/groupLayer.js";
import type { GroupedRows } from "../groups/groupRows.js";
import type { Cache } from "../memo/cache.js";
import { applyPosition, type Positioned, type PositionSteps } from "../positions/applyPosition.js";
import { type Column } from "../read/column.js";
import { draws, styleRole, type LayerColumns } from "../read/layerColumns.js";
import { skippedBeyond } from "../scales/limits.js";
import { closeRanks } from "../scales/freeLevels.js";
import type { LayerInput, LayerSpec } from "../spec/layerSpec.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import { checkVariable, readVariable, variablesOf, type LateColumn } from "./afterStat.js";
import { identityStat } from "./identity.js";
import { warnOfLacks } from "./lacks.js";
import { runStat, type Transforms } from "./runStat.js";

/** A layer with everything computed that does not depend on pixels. */
export interface Layer extends LayerInput, Positioned {
  /** The columns of the rows, or of the stat's points for what is mapped after it. */
  columns: Partial<Record<Aesthetic, Column | LateColumn>>;
  /** The rows that it drew from. This changes only when their values do. */
  grouped: GroupedRows;
  warnings: readonly PlotWarning[];
}

/** Whether a layer stacks areas along x, whose stat has given all groups the same x. */
export function isStackOfAreas({ geom, geomOptions, stat, position }: LayerSpec): boolean {
  return (
    stat.name === "align" &&
    typeof position === "object" &&
    position.type === "stack" &&
    !geom.flipped?.(geomOptions)
  );
}

function assemble(
  spec: Layer["spec"],
  rows: Layer["rows"],
  grouped: GroupedRows,
  positioned: Positioned,
  ofStat: readonly PlotWarning[],
  notes: readonly PlotWarning[],
  ...columns: (Column | undefined)[]
): Layer {
  const { warn, warnings } = tally(spec.name);
  const named = Object.fromEntries(AESTHETICS.flatMap((name, i) => (columns[i] ? [[name, columns[i]]] : [])));
  if (!spec.naRm) {
    if (spec.stat !== identityStat) warnOfLacks(spec, positioned, named, warn);
    warnRemoved(warn, grouped.missing);
    warn("outside-domain", grouped.outside, (n) => `Removed ${plural(n, "row")} outside the scale's domain.`);
    warn(
      "removed-points",
      positioned.lost,
      (n) => `Removed ${plural(n, "computed point")} that the scales cannot show.`,
    );
  }
  return {
    spec,
    rows,
    grouped,
    ...positioned,
    columns: named,
    warnings: [...spec.warnings, ...notes, ...warnings(), ...ofStat],
  };
}

/** Runs a layer's stat and position. */
export function computeLayer(
  cache: Cache,
  plot: PlotSpec,
  layer: LayerColumns,
  rows: GroupedRows,
  { transform, stacksAreas }: Common,
  transforms: Record<Axis, Transforms>,
): Layer {
  const { spec } = layer;
  const { name, stat, geom, statOptions } = spec;
  const late = AESTHETICS.flatMap((aesthetic) => {
    const source = spec.mapping[aesthetic];
    if (!isAfterStat(source)) return [];
    // The plot may map a variable that only some layers' stats compute.
    if (spec.inherited.includes(aesthetic) && !variablesOf(stat).includes(source.afterStat)) return [];
    checkVariable(spec, aesthetic, source.afterStat);
    return [{ aesthetic, variable: source.afterStat }];
  });
  for (const [position, variable] of Object.entries(spec.replace)) checkVariable(spec, position, variable);
  const grouped = AXES.reduce(
    (sofar, axis) =>
      transforms[axis][0] === transform[axis]
        ? sofar
        : cache.run(closeRanks, sofar, axis, transform[axis], transforms[axis]),
    rows,
  );
  const flipped = geom.flipped?.(spec.geomOptions) ?? false;
  const inView = skippedBeyond(plot, transform);
  const forStat =
    inView && stat.picks
      ? cache.intern("inView", flipped ? { x: inView.y, y: inView.x } : inView)
      : undefined;
  const computed = cache.run(
    runStat,
    name,
    stat,
    statOptions,
    flipped,
    grouped,
    transforms.x,
    transforms.y,
    forStat,
  );

  const how: PositionSteps = {
    layer: name,
    position: spec.position,
    sample: !geom.drawsCurves,
    sort: geom.joins === "x",
    fromZero: geom.fromZero ?? false,
    flipped,
    interpolates: stacksAreas && !flipped && !isStackOfAreas(spec),
    inView,
    replace: spec.replace,
  };
  const positioned = cache[typeof spec.position === "function" ? "runStable" : "run"](
    applyPosition,
    computed.results,
    cache.intern("positionSteps", how),
    transforms.x,
    transforms.y,
  );

  const columns = { ...layer.columns };
  for (const { aesthetic, variable } of late) {
    const style = STYLE_AESTHETICS.find((known) => known === aesthetic);
    if (!style || !draws(spec, style)) continue;
    const order = cache.intern(
      "levels",
      stat.variables?.includes(variable) ? stat.levels?.(variable, statOptions) : undefined,
    );
    columns[style] = cache.run(
      readVariable,
      positioned.results,
      variable,
      styleRole(plot, style),
      order,
      plot.conventions,
      transforms.x,
      transforms.y,
    );
  }
  const notes = cache.intern("notes", layer.notes.warnings());
  return cache.run(
    assemble,
    spec,
    layer.rows,
    grouped,
    positioned,
    computed.warnings,
    notes,
    ...AESTHETICS.map((aesthetic) => columns[aesthetic]),
  );
}
