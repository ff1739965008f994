import { writeLiteral } from "./literal";
import { DATA_MODULE } from "./template";

export type Tables = Record<string, unknown>;

/** The names that some code imports from the data module. */
export function dataNames(code: string): string[] {
  const [, names] = new RegExp(`^import \\{([^}]*)\\} from "${DATA_MODULE}";`, "m").exec(code) ?? [];
  return names?.match(/\w+/g) ?? [];
}

/** The module that copied code imports its rows from. */
export function writeDataFile(names: readonly string[], tables: Tables): string {
  const write = (table: unknown): string =>
    Array.isArray(table)
      ? `[\n${table.map((row) => `  ${writeLiteral(row)},\n`).join("")}]`
      : writeLiteral(table);
  return names.map((name) => `export const ${name} = ${write(tables[name])};\n`).join("\n");
}

export async function storyTables(): Promise<Tables> {
  return { ...(await import("../../data")), ...(await import("../../realData")) };
}
