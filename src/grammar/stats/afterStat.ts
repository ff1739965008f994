import { PlotError, quote } from "../../core/error.js";
import { mapPanels } from "../../core/lists.js";
import { suggest } from "../../core/suggest.js";
import type { Value } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import type { Stat } from "../definitions/stat.js";
import { placesIn, unionOfLevels, type Column, type Role } from "../read/column.js";
import { readColumn } from "../read/readColumn.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import { transformsOfPanel, valueAt, type Transform, type Transforms } from "../units/transform.js";
import type { GroupResult, LayerResults } from "./groupResult.js";

/** A column with one value for each point that a stat made, group after group. */
export interface LateColumn extends Column {
  starts: ReadonlyMap<GroupResult, number>;
}

/** Whether a column is of what the stat computed, rather than of the rows. */
export function isLate(column: Column | undefined): column is LateColumn {
  return !!column && "starts" in column;
}

/** Reads a column at each point of a group. */
export function cellsAt(column: Column, result: GroupResult): (i: number) => number {
  const { values } = column;
  const { rows } = result;
  const start = isLate(column) ? column.starts.get(result) : undefined;
  return start === undefined ? (i) => values[rows[i]] : (i) => values[start + i];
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
  result: GroupResult,
  transforms: { x: Transform; y: Transform },
  name: string,
  i: number,
): Value | undefined {
  if (name !== "x" && name !== "y") return result.variables?.[name]?.[i];
  const place = (result.unmoved ?? result)[name][i];
  return Number.isNaN(place) ? undefined : valueAt(transforms[name], place);
}

export function readVariable(
  results: LayerResults,
  name: string,
  role: Role,
  order: readonly string[] | undefined,
  conventions: Conventions,
  x: Transforms,
  y: Transforms,
): LateColumn {
  const starts = new Map<GroupResult, number>();
  const cells: { value: Value | undefined }[] = [];
  mapPanels(results, (groups, panel) => {
    const transforms = transformsOfPanel(x, y, panel);
    for (const result of groups) {
      starts.set(result, cells.length);
      for (let i = 0; i < result.x.length; i++)
        cells.push({ value: variableAt(result, transforms, name, i) });
    }
    return groups;
  });
  const column = readColumn(cells, "value", role === "category" ? role : "text", conventions);
  if (!order || column.kind !== "category") return { ...column, starts };
  const levels = unionOfLevels([{ levels: order.filter((level) => column.levels.includes(level)) }, column]);
  const places = placesIn(levels, column);
  return { ...column, levels, values: column.values.map((code) => places[code]), starts };
}
