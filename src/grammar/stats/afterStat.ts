import { PlotError, quote } from "../../core/error.js";
import type { Value } from "../aesthetics.js";
import type { Stat } from "../definitions.js";
import type { Conventions } from "../conventions/locale.js";
import { placesIn, unionOfLevels, type Column, type Role } from "../read/column.js";
import { readColumn } from "../read/readColumn.js";
import { spacesOfPanel, type Spaces } from "./runStat.js";
import { valueAt, type Space } from "../scales/transform.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import { suggest } from "../spec/suggest.js";
import { mapPanels, type Trace, type Traces } from "./groupResult.js";

/** A column with one value for each point that a stat made, trace after trace. */
export interface LateColumn extends Column {
  starts: ReadonlyMap<Trace, number>;
}

/** What `afterStat` can name. */
export function variablesOf(stat: Stat): string[] {
  return [...(stat.variables ?? []), "x", "y"];
}

export function checkVariable({ name, stat }: LayerSpec, aesthetic: string, variable: string): void {
  const known = variablesOf(stat);
  if (known.includes(variable)) return;
  const message = `mapping.${aesthetic} is afterStat(${quote(variable)}), but the ${stat.name} stat computes only ${known.join(", ")}.`;
  throw new PlotError("unknown-field", name, message + suggest(variable, known));
}

/** A variable of the stat at one point; x and y as data values, before any position moved them. */
export function variableAt(
  trace: Trace,
  spaces: { x: Space; y: Space },
  name: string,
  i: number,
): Value | undefined {
  if (name !== "x" && name !== "y") return trace.variables?.[name]?.[i];
  const place = (trace.unmoved ?? trace)[name][i];
  return Number.isNaN(place) ? undefined : valueAt(spaces[name], place);
}

export function readVariable(
  traces: Traces,
  name: string,
  role: Role,
  order: readonly string[] | undefined,
  conventions: Conventions,
  x: Spaces,
  y: Spaces,
): LateColumn {
  const starts = new Map<Trace, number>();
  const cells: { value: Value | undefined }[] = [];
  mapPanels(traces, (groups, panel) => {
    const spaces = spacesOfPanel(x, y, panel);
    for (const trace of groups) {
      starts.set(trace, cells.length);
      for (let i = 0; i < trace.x.length; i++) cells.push({ value: variableAt(trace, spaces, name, i) });
    }
    return groups;
  });
  const column = readColumn(cells, "value", role === "category" ? role : "text", conventions);
  if (!order || column.kind !== "category") return { ...column, starts };
  const levels = unionOfLevels([{ levels: order.filter((level) => column.levels.includes(level)) }, column]);
  const places = placesIn(levels, column);
  return { ...column, levels, values: column.values.map((code) => places[code]), starts };
}
