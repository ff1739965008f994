// Turns what a live plot would render into plain data.
import { isValidElement, type ReactElement, type ReactNode } from "react";
import { isComponent, type Parent } from "../../compose/componentTypes.js";
import { drawCard, drawCardRow, layOutCard } from "../../draw/card.js";
import type { HasWords } from "../../grammar/conventions/words.js";
import type { Figure } from "../../layout/figure.js";
import type { Size } from "../../layout/panels/grid.js";
import { spokenText, type CardText } from "../../layout/pointing/card.js";
import { boxNear, type Anchor } from "../../layout/pointing/cardBox.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { attributeNameOf, attributeText } from "../../static/attributes.js";
import type { Caller } from "../../static/call.js";
import { isList } from "../../static/children.js";
import type { Attribute, Drawing, Leaf, Pieces, Tag } from "../payload.js";

/** The attributes that hold coordinates among other text. */
const OF_COORDINATES = /^(transform|d|points)$/;

const NUMBER = /(-?\d+(?:\.\d+)?)/;

/** A piece is a number only if it will be written again just as it was. */
function leafOf(text: string): Leaf {
  return Number.isFinite(+text) && String(+text) === text ? +text : text;
}

export function attributesOf(props: Readonly<Record<string, unknown>>): Attribute[] {
  const attributes: Attribute[] = [];
  for (const prop in props) {
    const value = props[prop];
    const name = attributeNameOf(prop);
    if (name && typeof value === "number" && Number.isFinite(value)) attributes.push([name, value]);
    else if (name) {
      const text = attributeText(prop, value);
      if (text === undefined) continue;
      attributes.push(OF_COORDINATES.test(name) ? [name, ...text.split(NUMBER).map(leafOf)] : [name, text]);
    }
  }
  return attributes;
}

/** What is said of a card, cut where its own texts stand, so that they are sent only once. */
export function speechOf(words: HasWords, summary: CardText): Pieces {
  const pieces: string[] = [];
  let rest = spokenText(words, summary);
  for (const text of [summary.heading, ...summary.entries.flat()]) {
    const start = rest.indexOf(text);
    if (!text || start < 0) continue;
    pieces.push(rest.slice(0, start), text);
    rest = rest.slice(start + text.length);
  }
  return [...pieces, rest].map(xmlSafe);
}

/** A card's size, and what lies on it. */
export interface CardContent {
  size: Size;
  rows: Drawing[];
}

export class Drawings {
  /** Each different key of a series, which cards name by its index. */
  readonly keys: Drawing[][] = [];
  private readonly indicesByText = new Map<string, number>();
  private readonly indicesByNode = new Map<unknown, number>();

  constructor(
    private readonly figure: Figure,
    private readonly caller: Caller,
  ) {}

  /** Adds a node's elements and texts to `drawings`. */
  of(node: unknown, drawings: Drawing[] = []): Drawing[] {
    if (node == null || typeof node === "boolean") return drawings;
    const key = this.indicesByNode.get(node);
    if (key !== undefined) drawings.push(key);
    else if (isList(node)) for (const item of node) this.of(item, drawings);
    else if (!isValidElement<Parent["props"]>(node)) drawings.push(String(node));
    else if (typeof node.type === "string") drawings.push(this.tagOf(node));
    else this.of(isComponent(node.type) ? this.caller.call(node) : node.props.children, drawings);
    return drawings;
  }

  contentOf(summary: CardText, keys: readonly ReactNode[] = []): CardContent {
    const [size, rows] = layOutCard(this.figure, summary, keys);
    for (const { key } of rows) if (key && !this.indicesByNode.has(key)) this.addKey(key);
    return { size, rows: this.of(rows.map((row) => drawCardRow(this.figure, row, size.width))) };
  }

  /** An empty card in its place near `at`. Its rows are to be added as children. */
  frameOf(at: Anchor, { size }: CardContent): Tag {
    return this.tagOf(drawCard(this.figure.model.plot.theme, boxNear(at, size, this.figure), true));
  }

  private tagOf({ type, props }: ReactElement | Parent): Tag {
    // It is only given the elements of tags, whose props are attributes and children.
    const own = props as Parent["props"];
    return [String(type), attributesOf(own), ...this.of(own.children)];
  }

  private addKey(node: ReactNode): void {
    const key = this.of(node);
    const text = JSON.stringify(key);
    const index = this.indicesByText.get(text) ?? this.keys.push(key) - 1;
    this.indicesByText.set(text, index);
    this.indicesByNode.set(node, index);
  }
}
