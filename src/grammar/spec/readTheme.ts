import {
  choiceOption,
  numberOption,
  colorOption,
  booleanOption,
  type Option,
  type Options,
} from "../../core/options.js";
import { defaultTheme, type Theme } from "../theme.js";
import { readNested } from "./mapping.js";
import { textOption } from "./scales.js";
import { pixelsOption } from "./styles.js";

export const legendOption: Option<Theme["legend"]> = choiceOption(
  ["right", "bottom", "top", "none"],
  undefined,
);

function optionLike(fallback: unknown): Option<unknown> {
  if (typeof fallback === "number") return numberOption(fallback, { min: 0, max: 1000 });
  if (typeof fallback === "string") return (value, reject) => textOption(value, reject) ?? fallback;
  return (value = fallback, reject) =>
    Array.isArray(value) && value.length
      ? Array.from(value, (color) => colorOption(color ?? null, () => reject("an array of CSS colours")))
      : reject("an array of CSS colours");
}

// The option of each key that the default theme has is chosen by the type of its value, which `fromEntries` cannot express.
const THEME_OPTIONS = {
  ...Object.fromEntries(Object.entries(defaultTheme).map(([key, fallback]) => [key, optionLike(fallback)])),
  mutedColor: colorOption,
  axisColor: colorOption,
  seriesColor: colorOption,
  cardBackground: colorOption,
  cardColor: colorOption,
  cardBorderColor: colorOption,
  barRadius: pixelsOption,
  barWidth: numberOption(undefined, { min: 0, max: 1 }),
  barGap: pixelsOption,
  expand: numberOption(undefined, { min: 0, max: 1 }),
  keySize: pixelsOption,
  grid: choiceOption(["both", "values"], undefined),
  legend: legendOption,
  fieldTitles: booleanOption(true),
  nice: booleanOption(false),
} as Options<Required<Theme>>;

export function readTheme(theme: unknown): Theme {
  return theme == null ? defaultTheme : readNested("Plot", "theme", theme, THEME_OPTIONS);
}
