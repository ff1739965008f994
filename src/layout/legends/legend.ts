import type { StyleAesthetic } from "../../grammar/aesthetics.js";
import type { KeyGlyph, KeyGlyphProps } from "../../grammar/definitions/geom.js";

export interface LegendEntry {
  label: string;
  /** The category or the number that it stands for. */
  value: string | number;
  /** Whether a control hides that category. */
  hidden: boolean;
  /** One for each layer that shows in this entry. */
  keys: ({ glyph: KeyGlyph } & Omit<KeyGlyphProps, "width" | "height">)[];
  /** On a colour bar, its share of the way from low to high. */
  share: number;
}

export interface Legend {
  aesthetics: readonly StyleAesthetic[];
  title: string;
  /** How many entries there are. They are made on demand, as a legend may have room for few of very many. */
  count: number;
  entry: (index: number) => LegendEntry;
  /** The places of the entries that a control hides. */
  hidden: readonly number[];
  /** The scale that could be continuous, if the categories are all numbers. */
  ofNumbers: StyleAesthetic | undefined;
  /** Evenly spaced colours from low to high, if it is a colour bar. */
  bar: readonly string[] | undefined;
}
