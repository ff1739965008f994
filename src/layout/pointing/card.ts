// The words on the card of a mark.
import {
  AESTHETICS,
  axisOf,
  END_OF,
  isAfterStat,
  isPosition,
  nameOf,
  type PositionAesthetic,
} from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { say, type HasWords } from "../../grammar/conventions/words.js";
import { earlierNames, nameAt } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { valueOf } from "../../grammar/read/column.js";
import { unitFormat } from "../../grammar/scales/unitFormats.js";
import { labelled, labelsFor } from "../../grammar/spec/labels.js";
import { seenBy } from "../../grammar/spec/layerSpec.js";
import type { TooltipField } from "../../grammar/spec/plotProps.js";
import type { Figure } from "../figure.js";
import { comparisonOf } from "../marks/comparison.js";
import { markText, seriesName, shareText, type Mark } from "../text/markWords.js";
import { traitsOf } from "../traits.js";
import { type ValueEntry, fieldEntry } from "./fieldEntry.js";
import type { Pointed } from "./pointable.js";

type Entry = [name: string, value: string];

export interface CardText {
  heading: string;
  entries: Entry[];
  /** How many further entries there are, which were too many to list. */
  more?: number;
}

/** A card as a screen reader is to say it. */
export function spokenText(words: HasWords, { heading, entries, more }: CardText): string {
  return [
    heading,
    ...entries.map((entry) => entry.join(" ").trim()),
    more && say(words, "more", { count: more }),
  ]
    .filter(Boolean)
    .join(", ");
}

export function positionEntry(model: Model, mark: Mark, position: PositionAesthetic): Entry {
  const { layer, marks, index } = mark;
  const { spec, showsShares } = layer;
  const axis = axisOf(position);
  // A title that spans both ends of a band or a region would not tell them apart, and one of shares is not the values'.
  const hasEnds =
    (spec.geom.joins ?? spec.geom.boxes ?? spec.rules.hasTwoValues) &&
    !spec.rules.valueAt &&
    marks.columns[END_OF[axis]];
  const title =
    position === axis &&
    !hasEnds &&
    !(showsShares && axis === marks.across) &&
    seenBy(spec, model).plot[axis].label;
  const label = labelled(labelsFor(model.plot, spec, position), marks.value(position, index));
  return [
    title || nameAt(layer, position, marks.series.series) || say(spec, position),
    label ?? markText(model, mark, position),
  ];
}

/** An entry for each mapped quantity, by its source. Unless `withCategories`, those in the heading are left out. */
function mappedEntries(model: Model, mark: Mark, withCategories: boolean): Map<unknown, ValueEntry> {
  const { layer, marks, index } = mark;
  const { plot, scales } = model;
  const { spec } = layer;
  const mapping = { ...spec.mapping, ...marks.series.series?.fields };
  const titles = new Map(Object.values(scales).map((scale) => [String(scale.aesthetic), scale.spec.label]));
  const entries = new Map<unknown, ValueEntry>();
  for (const aesthetic of AESTHETICS) {
    const column = marks.columns[aesthetic];
    const source = mapping[aesthetic];
    if (!column || source === undefined || isAfterStat(source) || entries.has(source)) continue;
    if (isPosition(aesthetic)) {
      const value = marks.value(aesthetic, index);
      if (value !== undefined) entries.set(source, [...positionEntry(model, mark, aesthetic), value]);
      continue;
    }
    if (aesthetic === "color" && spec.colorsSeries) continue;
    const cell = valueOf(column, marks.points.rows[index]);
    const value = labelled(labelsFor(plot, spec, aesthetic), cell) ?? cell;
    if (value === undefined || (!withCategories && marks.series.name.split(", ").includes(String(value))))
      continue;
    entries.set(source, [
      titles.get(aesthetic) || nameOf(source) || say(spec, aesthetic),
      aesthetic === spec.rules.valueAt
        ? markText(model, mark, aesthetic)
        : valueWriter(plot.conventions, column.unit && unitFormat(column.unit, plot.conventions))(value),
      value,
    ]);
  }
  return entries;
}

/** A mark in words: the listed `fields`, or else its mapped quantities. */
export function cardOf(
  { model, panels }: Figure,
  pointed: Pointed,
  fields: readonly (string | TooltipField)[] | undefined,
): CardText {
  const { layer, marks, panel } = pointed;
  const heading = seriesName(panels[panel].panel.facet, marks.series);
  const shareOfStack = shareText(model, pointed);
  const share: Entry[] = shareOfStack ? [[say(layer.spec, "share"), shareOfStack]] : [];
  const compared = comparisonOf(layer)?.entries(model, pointed) ?? [];
  const named = traitsOf(layer.spec.geom).entries?.(model, pointed);
  if (named) return { heading, entries: [...named, ...share, ...compared] };
  // No field holds a value that the stat makes from nothing but places, so no list could ask for it.
  if (layer.values.some((position) => !marks.columns[position])) {
    const entries = [marks.along, ...layer.values].map((position) => positionEntry(model, pointed, position));
    return { heading, entries: [...entries, ...share, ...compared] };
  }
  const mapped = mappedEntries(model, pointed, !!fields);
  const listed = fields?.flatMap((item) => {
    const { field, label, format }: TooltipField = typeof item === "string" ? { field: item } : item;
    const own = [...mapped].filter(([source]) => earlierNames(layer, String(source)).includes(field));
    const entries = own.length ? own.map(([, entry]) => entry) : fieldEntry(model, pointed, field, format);
    return entries.map(([name, text, value = text]): Entry => [
      label ?? name,
      format === undefined || !text
        ? text
        : valueWriter(model.plot.conventions, format, "Plot", "a format in tooltip")(value),
    ]);
  });
  const entries = listed ?? [...Array.from(mapped.values(), ([name, text]): Entry => [name, text]), ...share];
  return { heading, entries: [...entries, ...compared] };
}
