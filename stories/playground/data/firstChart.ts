// A first chart of some rows. It only picks fields: how their cells are read is up to the plot.
import { part, type Chart, type Part } from "../chart";
import type { Table } from "./table";

type Kind = "time" | "number" | "text";

/** More categories than this make too many colours, or too many bars. */
const [MOST_COLORS, MOST_BARS] = [8, 20];

const TIME = /^\d{4}[-/]\d\d?\b|^\d\d?[./-]\d\d?[./-]\d{4}|^(\d\d? )?[a-z]{3,9}\.? (\d\d?,? )?\d{4}$/i;
const NUMBER = /^[-−+($€£]*\s?[\d.,'’\s]*\d(e[-+]?\d+)?\s?[%€)]?$/i;

function kindOf({ rows }: Table, field: string): Kind {
  const cells = rows.slice(0, 200).flatMap((row) => String(row[field] ?? "").trim() || []);
  const mostly = (pattern: RegExp): boolean =>
    2 * cells.filter((cell) => pattern.test(cell)).length > cells.length;
  if (mostly(TIME) || (/year/i.test(field) && mostly(/^\d{4}$/))) return "time";
  return mostly(NUMBER) ? "number" : "text";
}

export function firstChart(table: Table): Chart {
  const { rows, fields } = table;
  const ofKind = (kind: Kind): string[] => fields.filter((field) => kindOf(table, field) === kind);
  const distinct = (field: string): number => new Set(rows.map((row) => row[field])).size;
  const [[time], [number, second], texts] = [ofKind("time"), ofKind("number"), ofKind("text")];
  const color = texts.find((field) => distinct(field) <= Math.min(MOST_COLORS, rows.length / 2));
  const chart = (mapping: Record<string, string | undefined>, ...parts: Part[]): Chart => {
    const mapped = Object.entries(mapping).filter(([, field]) => field !== undefined);
    return { rows, props: { mapping: Object.fromEntries(mapped), height: 320, tooltip: true }, parts };
  };

  if (time && number) {
    const repeats = distinct(time) < rows.length;
    const marks = part("Pointless", { location: ["minimum", "maximum"], ties: "first", label: true });
    if (!repeats) return chart({ x: time, y: number }, part("Line"), marks);
    return chart({ x: time, y: number, color }, part(color ? "Line" : "Point"));
  }
  const [category] = texts;
  const hasOneRowEach = category && distinct(category) === rows.length && rows.length <= MOST_BARS;
  if (second && !hasOneRowEach) return chart({ x: number, y: second, color }, part("Point"));
  if (!category) return chart({ x: number ?? time }, part("Histogram"));
  const bars = part("Bar");
  return chart(
    { x: category, y: number },
    distinct(category) > MOST_BARS ? part("Top", { n: 10 }, [bars]) : bars,
  );
}
