// The words on the card of a mark.
import { isDate } from "../../core/unknown.js";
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
import { zoneOf } from "../../grammar/conventions/zone.js";
import { earlierNames, nameAt } from "../../grammar/marks/layer.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Model } from "../../grammar/model.js";
import { textOf } from "../../grammar/read/categories.js";
import { valueOf } from "../../grammar/read/column.js";
import { cellReader } from "../../grammar/read/fields.js";
import { unitFormat } from "../../grammar/scales/unitFormats.js";
import { labelled, labelsFor } from "../../grammar/spec/labels.js";
import { seenBy } from "../../grammar/spec/layerSpec.js";
import type { Figure } from "../figure.js";
import { markText, seriesName, shareText, type Mark } from "../text/markWords.js";
import type { Pointed } from "./pointable.js";

type Entry = [name: string, value: string];

export interface CardText {
  heading: string;
  entries: Entry[];
  /** How many further entries there are, which were too many to list. */
  more?: number;
}

/** A card as a screen reader is to say it. */
export function spokenText({ heading, entries, more }: CardText): string {
  return [heading, ...entries.map((entry) => entry.join(" ").trim()), more && `+${more} more`]
    .filter(Boolean)
    .join(", ");
}

function positionEntry(model: Model, mark: Mark, position: PositionAesthetic): Entry {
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
    title || nameAt(layer, position, marks.series.series) || position,
    label ?? markText(model, mark, position),
  ];
}

/** An entry for each mapped quantity, by its source. Unless `withCategories`, those in the heading are left out. */
function mappedEntries(model: Model, mark: Mark, withCategories: boolean): Map<unknown, Entry> {
  const { layer, marks, index } = mark;
  const { plot, scales } = model;
  const { spec } = layer;
  const mapping = { ...spec.mapping, ...marks.series.series?.fields };
  const titles = new Map(Object.values(scales).map((scale) => [String(scale.aesthetic), scale.spec.label]));
  const entries = new Map<unknown, Entry>();
  for (const aesthetic of AESTHETICS) {
    const column = marks.columns[aesthetic];
    const source = mapping[aesthetic];
    if (!column || source === undefined || isAfterStat(source) || entries.has(source)) continue;
    if (isPosition(aesthetic)) {
      if (marks.value(aesthetic, index) !== undefined)
        entries.set(source, positionEntry(model, mark, aesthetic));
      continue;
    }
    if (aesthetic === "color" && spec.colorsSeries) continue;
    const cell = valueOf(column, marks.points.rows[index]);
    const value = labelled(labelsFor(plot, spec, aesthetic), cell) ?? cell;
    if (value === undefined || (!withCategories && marks.series.name.split(", ").includes(String(value))))
      continue;
    entries.set(source, [
      titles.get(aesthetic) || nameOf(source) || aesthetic,
      aesthetic === spec.rules.valueAt
        ? markText(model, mark, aesthetic)
        : valueWriter(plot.conventions, column.unit && unitFormat(column.unit, plot.conventions))(value),
    ]);
  }
  return entries;
}

/** A field of a mark's rows; `undefined` if they differ in it, as one row's cell would not be true of the mark. */
function fieldEntry(
  { plot: { conventions } }: Model,
  { layer: { rows }, marks, index }: Mark,
  field: string,
): Entry | undefined {
  const cellAt = cellReader(rows, field);
  const [first, ...others] = Array.from(marks.rows(index));
  const cell = first === undefined ? null : cellAt(first);
  if (others.some((row) => !sameValue(cellAt(row), cell))) return undefined;
  const isQuantity = typeof cell === "number" || isDate(cell);
  return [
    field,
    isQuantity ? valueWriter(conventions)(cell) : (textOf(cell, zoneOf(conventions.timeZone)) ?? ""),
  ];
}

/** A mark in words: the listed `fields`, or else its mapped quantities. */
export function cardOf(
  { model, panels }: Figure,
  pointed: Pointed,
  fields: readonly string[] | undefined,
): CardText {
  const { layer, marks, panel } = pointed;
  const heading = seriesName(panels[panel].panel.facet, marks.series);
  const shareOfStack = shareText(model, pointed);
  const share: Entry[] = shareOfStack ? [["share", shareOfStack]] : [];
  // No field holds a value that the stat makes from nothing but places, so no list could ask for it.
  if (layer.values.some((position) => !marks.columns[position])) {
    const entries = [marks.along, ...layer.values].map((position) => positionEntry(model, pointed, position));
    return { heading, entries: [...entries, ...share] };
  }
  const mapped = mappedEntries(model, pointed, !!fields);
  const listed = fields?.flatMap((field) => {
    const sources = [...mapped.keys()].filter((source) =>
      earlierNames(layer, String(source)).includes(field),
    );
    return sources.length ? sources.map((source) => mapped.get(source)) : [fieldEntry(model, pointed, field)];
  });
  return {
    heading,
    entries: listed?.filter((entry) => entry !== undefined) ?? [...mapped.values(), ...share],
  };
}
