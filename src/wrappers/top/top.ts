import { PlotError, quote } from "../../core/error.js";
import { choiceOption, numberOption, type Options } from "../../core/options.js";
import { AXES, STYLE_AESTHETICS, type Aesthetic } from "../../grammar/aesthetics.js";
import { wrapperOf, type Wrapper } from "../step.js";
import { categoriesAt } from "../table/merge.js";
import { nameInMessage, type Table } from "../table/table.js";
import { keepTopCategories } from "./categories.js";
import { keepTopSeries } from "./series.js";

const CHOICES = [...AXES, ...STYLE_AESTHETICS, "group"] as const;

export interface TopProps {
  /** How many categories to keep: those with the highest totals over all panels, or inside a Summarize the highest results. */
  n: number;
  /** The aesthetic whose categories they are. Default: the layer's axis if that is discrete, and else fill or colour. */
  of?: (typeof CHOICES)[number] | undefined;
  /** Merges the rest into a last category of this name. Default: the rest are left out. */
  other?: string | undefined;
}

const OPTIONS: Options<{ n: number; of: TopProps["of"]; other: string | undefined }> = {
  n: (value, reject) => numberOption(1, { min: 1, integer: true })(value ?? NaN, reject),
  of: choiceOption(CHOICES, undefined),
  other: (value, reject) =>
    value === undefined
      ? value
      : (typeof value === "string" && value.trim().normalize()) ||
        reject('the name for the rest, such as "Other"'),
};

function noCategories({ spec, parts: [part] }: Table, of: Aesthetic | undefined): PlotError {
  const message = !of
    ? `<${spec.name}> inside it has no categories on its axis, in its fill or in its colour. Map a field of categories, or set that scale's type to "discrete".`
    : part.columns[of]
      ? `of is ${quote(of)}, but ${nameInMessage(part, of)} holds no categories. Set ${of}Scale's type to "discrete", or name another aesthetic.`
      : `of is ${quote(of)}, but <${spec.name}> inside it does not map that. Map it, or name another aesthetic.`;
  return new PlotError("invalid-prop", "Top", message);
}

export const topWrapper: Wrapper = /* @__PURE__ */ wrapperOf("Top", OPTIONS, ({ n, of, other }) => ({
  chooses: true,
  run(table, context) {
    const candidates: readonly Aesthetic[] = of ? [of] : [...table.places, "fill", "color", "group"];
    const aesthetic = candidates.find((name) => categoriesAt(table, name));
    if (aesthetic) return keepTopCategories(table, aesthetic, n, other, context);
    if (table.parts.length > 1 && (!of || of === "color" || of === "fill"))
      return keepTopSeries(table, n, other, context);
    // Rows that are still loading have no categories yet.
    if (!table.length || candidates.some((name) => table.parts[0].columns[name]?.kind === "empty"))
      return table;
    throw noCategories(table, of);
  },
}));
