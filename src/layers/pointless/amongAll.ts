// Pointless on tiles and slices, which are no series along an axis: it picks among all the marks of a panel.

import { mapPanels } from "../../core/lists.js";
import { concatenated, gather } from "../../core/order.js";
import { fieldOf } from "../../core/unknown.js";
import type { Format } from "../../grammar/conventions/format.js";
import type { MarkReading } from "../../grammar/definitions/layer.js";
import type { Stat } from "../../grammar/definitions/stat.js";
import type { GroupedLayer } from "../../grammar/groups/groupLayer.js";
import type { Group, GroupedRows } from "../../grammar/groups/groupRows.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { Marks } from "../../grammar/marks/marks.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Following } from "../../grammar/pipeline.js";
import type { Column } from "../../grammar/read/column.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";

/** One group for each panel, with all its marks. */
function joinMarks(tables: Layer["marks"], grouped: GroupedRows): GroupedRows {
  const panels = mapPanels(tables, (all): Group[] => {
    if (!all.length) return [];
    const column = (of: (marks: Marks) => Float64Array): Float64Array => concatenated(all.map(of));
    const total = all[0].points.total && column(({ points }) => points.total ?? points.y);
    return [
      {
        name: "",
        x: column(({ own }) => own.x),
        y: column(({ own }) => own.y),
        rows: Uint32Array.from(column(({ points }) => Float64Array.from(points.rows))),
        placed: { x: column(({ points }) => points.x), y: column(({ points }) => points.y), total },
      },
    ];
  });
  return { ...grouped, panels, faults: undefined };
}

/** The stat, picking by the values of a column in place of y. Categories have no order, and give it nothing to pick. */
function pickingBy(stat: Stat, { kind, values }: Column): Stat {
  return {
    ...stat,
    compute(points, options, context) {
      const seen =
        kind === "category"
          ? { x: new Float64Array(), y: new Float64Array() }
          : { y: gather(values, points.rows) };
      const output = stat.compute({ ...points, ...seen }, options, context);
      return { ...output, y: gather(points.y, output.index ?? []) };
    },
  };
}

/** The label column holds the tiles' values, so labels and callbacks read those there. */
function specOnValues(spec: LayerSpec, stat: Stat): LayerSpec {
  const label = fieldOf(spec.ownOptions, "label");
  const { format }: { format?: Format } = spec.ownOptions;
  return {
    ...spec,
    stat,
    definition: { ...spec.definition, formats: () => ({ value: format }) },
    statOptions: { ...spec.statOptions, order: fieldOf(spec.statOptions, "order") ?? "x" },
    ownOptions: {
      ...spec.ownOptions,
      label: label && typeof label !== "function" ? ({ text }: MarkReading) => text : label,
    },
    rules: { ...spec.rules, valueAt: "label" },
  };
}

/** The label column holds the slices' names, if those are asked for. */
function specOnNames(spec: LayerSpec): LayerSpec {
  return {
    ...spec,
    mapping: { ...spec.mapping, label: "" },
    ownOptions: { ...spec.ownOptions, label: true },
  };
}

function plainSpec(spec: LayerSpec): LayerSpec {
  return {
    ...spec,
    flipped: false,
    position: undefined,
    replace: {},
    series: undefined,
    colorsSeries: false,
  };
}

export function leadAmongAll(cache: Cache, leader: Layer, follower: GroupedLayer): Following {
  const [part] = leader.parts;
  const { x, y, fill } = part.columns;
  let spec = cache.run(plainSpec, follower.spec);
  let label = leader.spec.rules.valueAt && fill;
  if (label) spec = cache.run(specOnValues, spec, cache.run(pickingBy, spec.stat, label));
  else if (fieldOf(spec.ownOptions, "label") === "series" && part.grouping.length) {
    label = part.grouping[0].column;
    spec = cache.run(specOnNames, spec);
  }
  return {
    leader,
    layer: {
      spec,
      rows: leader.rows,
      parts: [
        {
          ...part,
          spec,
          series: undefined,
          columns: { x, y, label },
          grouping: [],
          notes: follower.parts[0].notes,
        },
      ],
      grouped: cache.run(joinMarks, leader.marks, leader.grouped),
    },
  };
}
