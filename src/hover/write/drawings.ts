// Turns what a live plot would render into plain data.
import { isValidElement, type ReactNode } from "react";
import { isComponent, type Parent } from "../../compose/componentTypes.js";
import type { Position } from "../../core/points.js";
import { drawCard, drawCardRow, layOutCard } from "../../draw/card.js";
import type { Figure } from "../../layout/figure.js";
import { spokenText, type CardText } from "../../layout/pointing/card.js";
import { boxNear } from "../../layout/pointing/cardBox.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { attributeOf } from "../../static/attributes.js";
import type { Caller } from "../../static/call.js";
import { isList } from "../../static/children.js";
import type { Attribute, Drawing, Leaf, Pieces } from "../payload.js";

/** The attributes that hold coordinates among other text. */
const OF_COORDINATES = /^(transform|d|points)$/;

/** A piece is a number only if it will be written again just as it was. */
function leafOf(text: string): Leaf {
  return Number.isFinite(+text) && String(+text) === text ? +text : text;
}

export function attributesOf(props: object): Attribute[] {
  return Object.entries(props).flatMap(([prop, value]): Attribute[] => {
    const attribute = attributeOf(prop, value);
    if (!attribute) return [];
    const [name, text] = attribute;
    const pieces = OF_COORDINATES.test(name) ? text.split(/(-?\d+(?:\.\d+)?)/) : [text];
    return [[name, ...pieces.map(leafOf)]];
  });
}

/** What is said of a card, cut where its own texts stand, so that they are sent only once. */
export function speechOf(summary: CardText): Pieces {
  const pieces: string[] = [];
  let rest = spokenText(summary);
  for (const text of [summary.heading, ...summary.entries.flat()]) {
    const start = rest.indexOf(text);
    if (!text || start < 0) continue;
    pieces.push(rest.slice(0, start), text);
    rest = rest.slice(start + text.length);
  }
  return [...pieces, rest].map(xmlSafe);
}

export class Drawings {
  /** Each different key of a series, which cards name by its index. */
  readonly keys: Drawing[][] = [];
  private readonly keyIndices = new Map<string, number>();
  private readonly keyNodes = new Set<unknown>();

  constructor(
    private readonly figure: Figure,
    private readonly caller: Caller,
  ) {}

  of(node: unknown): Drawing[] {
    if (node == null || typeof node === "boolean") return [];
    if (this.keyNodes.delete(node)) return [this.indexOfKey(this.of(node))];
    if (isList(node)) return [...node].flatMap((item) => this.of(item));
    if (!isValidElement<Parent["props"]>(node)) return [String(node)];
    const { type, props } = node;
    if (typeof type === "string") return [[type, attributesOf(props), ...this.of(props.children)]];
    return this.of(isComponent(type) ? this.caller.call(node) : props.children);
  }

  /** A card in its place near `at`. */
  card(at: Position, summary: CardText, keys: readonly ReactNode[] = []): Drawing[] {
    const { figure } = this;
    const [size, rows] = layOutCard(figure, summary, keys);
    for (const { key } of rows) if (key) this.keyNodes.add(key);
    const drawn = rows.map((row) => drawCardRow(figure, row, size.width));
    return this.of(drawCard(boxNear(at, size, figure), true, drawn));
  }

  private indexOfKey(key: Drawing[]): number {
    const text = JSON.stringify(key);
    const index = this.keyIndices.get(text) ?? this.keys.push(key) - 1;
    this.keyIndices.set(text, index);
    return index;
  }
}
