import { plural, tally, warnRemoved, type PlotWarning } from "../../core/warnings.js";
import { AESTHETICS, AXES, isAfterStat, STYLE_AESTHETICS, type Aesthetic } from "../aesthetics.js";
import { skippedBeyond } from "../axes/limits.js";
import { isFree, scaleOfPanel } from "../columns/facets.js";
import { styleRole, type LayerColumns } from "../columns/layerColumns.js";
import { identityStat } from "../definitions/stat.js";
import { closeRanks } from "../groups/freeLevels.js";
import { groupLayer } from "../groups/groupLayer.js";
import type { GroupedRows } from "../groups/groupRows.js";
import type { Cache } from "../memo/cache.js";
import { applyPosition, type Positioned, type PositionSteps } from "../positions/applyPosition.js";
import { typeOf } from "../positions/position.js";
import type { Column } from "../read/column.js";
import { checkRequired, draws } from "../spec/draws.js";
import type { LayerInput, LayerSpec } from "../spec/layerSpec.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import { checkVariable, readVariable, variablesOf } from "./afterStat.js";
import { warnOfLacks } from "./lacks.js";
import { axesOf, curveOfStack, dodgedName, drawsBars, type Layer, type Surroundings } from "./layer.js";
import { follow } from "./leaders.js";
import { asBarsRead, dodgedRoom, findBars, groupBars, specOnBars, type Bars } from "./onBars.js";
import { runStat } from "./runStat.js";

function columnOfNames(levels: readonly string[]): Column {
  return { kind: "category", values: new Float64Array(0), levels };
}

function assemble(
  spec: Layer["spec"],
  rows: Layer["rows"],
  grouped: GroupedRows,
  positioned: Positioned,
  onBars: Bars | undefined,
  ofStat: readonly PlotWarning[],
  notes: readonly PlotWarning[],
  named: Layer["columns"],
): Layer {
  const { warn, warnings } = tally(spec.name);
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
    results: positioned.results,
    extents: positioned.extents,
    lost: positioned.lost,
    onBars,
    columns: named,
    warnings: spec.warnings.concat(notes, warnings(), ofStat),
  };
}

/** The aesthetics that a layer maps to what its stat computes. */
function lateMappings(spec: LayerSpec): { aesthetic: Aesthetic; variable: string }[] {
  const late = [];
  for (const aesthetic of AESTHETICS) {
    const source = spec.mapping[aesthetic];
    // The plot may map a variable that only some layers' stats compute.
    if (
      !isAfterStat(source) ||
      (spec.inherited.includes(aesthetic) && !variablesOf(spec.stat).includes(source.afterStat))
    )
      continue;
    checkVariable(spec, aesthetic, source.afterStat);
    late.push({ aesthetic, variable: source.afterStat });
  }
  return late;
}

/** Runs a layer's stat and position. `parts` are its columns, and `rows` their groups. */
export function computeLayer(
  cache: Cache,
  plot: PlotSpec,
  input: LayerInput,
  read: readonly LayerColumns[],
  ownRows: GroupedRows,
  around: Surroundings,
): Layer {
  const { facets, transform, transforms, areas, bars, dodged } = around;
  const onBars = findBars(bars, read);
  if (!onBars && input.spec.stat.picks) checkRequired(input);
  const parts = onBars ? asBarsRead(onBars, read) : read;
  const rows = parts === read ? ownRows : groupLayer(cache, plot, parts, around);
  const columns = { ...parts[0].columns };
  const spec = onBars
    ? cache.run(specOnBars, input.spec, onBars)
    : follow(cache, input.spec, parts, around.leaders);
  const { name, stat, geom, flipped } = spec;
  const statOptions = spec === input.spec ? spec.statOptions : cache.intern("statOptions", spec.statOptions);
  const late = lateMappings(spec);
  for (const [position, variable] of Object.entries(spec.replace)) checkVariable(spec, position, variable);
  const [along, across] = axesOf(spec);
  const grouped = onBars
    ? cache.run(groupBars, onBars, rows, transform[across], spec.ungroups, columns.x, columns.y)
    : AXES.reduce(
        (sofar, axis) =>
          transforms[axis][0] === transform[axis]
            ? sofar
            : cache.run(closeRanks, sofar, axis, transform[axis], transforms[axis]),
        rows,
      );
  const inView = skippedBeyond(plot, transform);
  const { timeZone, epoch } = plot[along].conventions;
  const view = cache.intern("statView", {
    layer: name,
    flipped,
    inView: inView && stat.picks ? { x: inView[along], y: inView[across] } : undefined,
    scales: grouped.panels.map((_, panel) => scaleOfPanel(facets, isFree(plot.facet, along), along, panel)),
    conventions: { timeZone, epoch, locale: undefined },
  });
  const computed = cache.run(runStat, stat, statOptions, grouped, transforms.x, transforms.y, view);

  const lane = dodged.indexOf(dodgedName(spec) ?? "");
  const how: PositionSteps = {
    layer: name,
    position: spec.position,
    sample: !geom.drawsCurves,
    sort: geom.joins === "x",
    fromZero: geom.fromZero ?? false,
    flipped,
    neighbours: drawsBars(spec)
      ? { lane: lane >= 0 ? [lane, dodged.length] : undefined }
      : flipped
        ? {}
        : {
            areas: curveOfStack(spec) ? undefined : areas,
            barRoom: typeOf(spec.position) === "dodge" ? dodgedRoom(bars, columns.x) : undefined,
          },
    inView,
    replace: spec.replace,
  };
  const positioned = cache[typeof spec.position === "function" ? "runStable" : "run"](
    applyPosition,
    plot.hiding?.points(cache, spec, computed.results) ?? computed.results,
    cache.intern("positionSteps", how),
    transforms.x,
    transforms.y,
  );

  for (const style of onBars ? STYLE_AESTHETICS : [])
    if (spec.inherited.includes(style)) delete columns[style];
  if (spec.colorsSeries) {
    const names = new Set(spec.series?.map((series) => series.names[0]));
    columns.color = cache.run(columnOfNames, cache.intern("levels", [...names]));
  }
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
  const all = parts.flatMap((part) => part.notes.warnings());
  // The series of one layer repeat each other's notes, and bars have told what there is to say of their columns.
  const isNew = ({ code, message }: PlotWarning, i: number): boolean =>
    all.findIndex((other) => other.message === message) === i && (!onBars || code === "ignored-aesthetic");
  const notes = cache.intern("notes", all.filter(isNew));
  const inputs = [spec, input.rows, grouped, positioned, onBars, computed.warnings, notes] as const;
  const key: unknown[] = [...inputs];
  for (const aesthetic of AESTHETICS) key.push(columns[aesthetic]);
  return cache.once("layer", key, () => assemble(...inputs, columns));
}
