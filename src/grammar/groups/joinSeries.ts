import { mapPanels } from "../../core/lists.js";
import { concatenated } from "../../core/order.js";
import { POSITION_AESTHETICS } from "../aesthetics.js";
import type { LayerColumns } from "../columns/layerColumns.js";
import type { Cache } from "../memo/cache.js";
import type { Column } from "../read/column.js";
import { labelled } from "../spec/labels.js";
import type { SeriesSpec } from "../spec/layerSpec.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import type { GroupedRows } from "./groupRows.js";

function nameGroups(
  grouped: GroupedRows,
  { spec, label }: { spec: SeriesSpec; label: string },
  ...positions: (Column | undefined)[]
): GroupedRows {
  const columns = Object.fromEntries(POSITION_AESTHETICS.map((name, i) => [name, positions[i]]));
  const panels = mapPanels(grouped.panels, (groups) =>
    groups.map((group) => ({
      ...group,
      name: group.name ? `${label}, ${group.name}` : label,
      series: { ...spec, columns, categories: group.name },
    })),
  );
  return { ...grouped, panels };
}

function concatenate(...parts: GroupedRows[]): GroupedRows {
  const [{ panels }] = parts;
  return {
    panels: mapPanels(panels, (_, panel) => parts.flatMap((part) => part.panels[panel])),
    // A row counts once, however many of its series it fails in.
    faults: parts
      .map(({ faults }) => faults)
      .reduce((a, b) => (a && b ? a.map((fault, row) => fault | b[row]) : (a ?? b))),
    removedFrom: (panel, axis) => concatenated(parts.map((part) => part.removedFrom(panel, axis))),
  };
}

/**
 * The groups of all a layer's series. Each series is grouped by itself from the same rows, so that none is copied.
 * They come in the order of the legend, which stacks and dodges follow.
 */
export function joinSeries(
  cache: Cache,
  { styles: { color } }: PlotSpec,
  parts: readonly LayerColumns[],
  group: (part: LayerColumns) => GroupedRows,
): GroupedRows {
  if (!parts[0].series) return group(parts[0]);
  const rank = ({ series }: LayerColumns): number => (color.domain?.indexOf(series?.names[0]) ?? 0) >>> 0;
  const named = [...parts]
    .sort((a, b) => rank(a) - rank(b))
    .map((part) => {
      const { series: spec, columns } = part;
      if (!spec) return group(part);
      const label = spec.names.map((name) => labelled(color.labels, name) ?? name).join(", ");
      const positions = POSITION_AESTHETICS.map((name) => columns[name]);
      return cache.run(nameGroups, group(part), cache.intern("seriesName", { spec, label }), ...positions);
    });
  return named.length > 1 ? cache.run(concatenate, ...named) : named[0];
}
