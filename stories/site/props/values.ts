// Which control suits a prop, and how what is typed into it becomes a value.
import { readLiteral, writeLiteral } from "../code/literal";
import type { PropDoc } from "./propDoc";

export type ControlKind =
  "none" | "callback" | "keys" | "field" | "several" | "choice" | "number" | "color" | "text";

export function controlKind({ name, keys, forms, choices, takesSeveral, bounds }: PropDoc): ControlKind {
  if (name === "children" || name === "ref") return "none";
  if (/^on[A-Z]/.test(name)) return "callback";
  if (keys) return "keys";
  if (forms.includes("field")) return "field";
  if (takesSeveral) return "several";
  if (choices.length) return "choice";
  if (bounds) return "number";
  return /(color|fill|background)$/i.test(name) ? "color" : "text";
}

/** Whether a prop with choices also takes something that can be typed. */
export function takesTyped({ name, forms }: PropDoc): boolean {
  // The objects that these take are made in code.
  return !["geom", "stat", "keyGlyph"].includes(name) && forms.some((form) => form !== "function");
}

/** Text is a number, a list or an object if it reads as one and the prop has a use for that. Else it stays text. */
export function readTyped({ forms }: PropDoc, text: string): unknown {
  if (text === "") return undefined;
  const literal = readLiteral(text);
  if (literal === undefined) return text;
  if (!forms.includes("text")) return literal;
  const form = Array.isArray(literal) ? "list" : typeof literal;
  return forms.some((taken) => taken === form) ? literal : text;
}

export function writeTyped(value: unknown): string {
  if (value === undefined) return "";
  return typeof value === "string" ? value : writeLiteral(value);
}

/** What a slider covers: the validator's bounds where they are near, and else a few times the usual value. */
export function sliderOf(
  { bounds, default: fallback }: PropDoc,
  initial: unknown,
): Record<"min" | "max" | "step", number> {
  const usual = Math.abs(typeof initial === "number" ? initial : parseFloat(fallback.replace("`", "")));
  const reach = usual > 0 && usual < 1 ? 2 : Math.max(10, Math.ceil(4 * usual) || 0);
  const max = bounds?.max !== undefined && bounds.max <= 10 ? bounds.max : reach;
  const min = bounds?.min !== undefined && bounds.min >= -1 ? bounds.min : -max;
  const step = bounds?.whole || max > 40 ? 1 : max > 2 ? 0.1 : 0.01;
  // A slider counts its steps from its least value.
  return { min: min > 0 ? Math.max(min, step) : min, max, step };
}

const EXAMPLES: Record<string, unknown> = {
  arrow: { type: "closed", ends: "both" },
  bounds: [0, null],
  className: "highlight",
  data: [{ x: 1, y: 2 }],
  domain: [0, null],
  format: ",.1f",
  lineType: [6, 2],
  locale: "de-DE",
  readLocale: "de-DE",
  position: { type: "nudge", y: 0.5 },
  reduce: "p90",
  showLegend: { color: false },
  timeZone: "Europe/Berlin",
  words: { chart: "Diagramm" },
};

/** Something to type, as a hint of the form. */
export function exampleFor({ name, forms, bounds }: PropDoc): string {
  if (Object.hasOwn(EXAMPLES, name)) return writeTyped(EXAMPLES[name]);
  if ((bounds?.max ?? Infinity) < 2) return "0.4";
  if (forms.includes("number")) return forms.includes("list") ? "2 or [2, 1]" : "2";
  if (forms.includes("text")) return "text";
  return forms.includes("list") ? "[…]" : "{ … }";
}
