import { invalidProp } from "../../core/error.js";

export const NO_CATEGORIES: string[] = [];

/** Checks the `value` of a control that keeps a list of categories. They are trimmed and normalised, as those of rows are. */
export function readCategoryList(control: string, value: unknown): readonly string[] {
  if (value === null) return NO_CATEGORIES;
  if (Array.isArray(value) && value.every((category) => typeof category === "string"))
    return value.map((category) => category.trim().normalize());
  throw invalidProp(control, "value", value, 'a list of categories as text, such as ["North"]');
}

/** The list with a category that it lacks, or without one that it has. */
export function toggled(categories: readonly string[], category: string): string[] {
  return categories.includes(category)
    ? categories.filter((each) => each !== category)
    : [...categories, category];
}
