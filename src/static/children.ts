import { cloneElement, isValidElement, type ReactNode } from "react";
import { isComponent, isHidden, kindOf, withoutMemo, type Parent } from "../compose/componentTypes.js";
import type { SlottedElement } from "../compose/listing.js";
import { DEFINITIONS, type Wrapping } from "../compose/readElement.js";
import { invalidProp } from "../core/error.js";
import { isObject } from "../core/unknown.js";
import type { Panel } from "../grammar/definitions/panel.js";
import { isPromise, notStatic, type Caller } from "./call.js";
import { STATIC_LAYERS } from "./defineLayer.js";
import { OVERLAYS, type Overlay } from "./overlays.js";

/** The wrappers of this entry, each with the way to read its props. */
export const STATIC_WRAPPERS = new WeakMap<
  object,
  (props: object, outer: Wrapping | undefined) => Wrapping
>();

export interface Visitor {
  /** What function children are given. Without it, they are not called. */
  panel?: Panel;
  /** Gives what takes a layer's place. `fromPanel` says whether a function child made it. */
  layer: (element: SlottedElement, fromPanel: boolean) => ReactNode;
}

export function isList(node: unknown): node is Iterable<unknown> {
  return typeof node === "object" && node !== null && Symbol.iterator in node;
}

/** A static plot's children. However often they are walked, a component is called once, unless it makes ids. */
export class StaticChildren {
  /** The slots of the function children. */
  readonly readers = new Set<number>();
  /** What is to be drawn over the picture, by its component. Of several of one kind, the first counts. */
  readonly overlays = new Map<object, Overlay>();
  private readonly outputs = new Map<object, unknown>();

  constructor(
    private readonly children: unknown,
    private readonly caller: Caller,
  ) {}

  /** The children as plain SVG. */
  walk({ panel, layer }: Visitor): ReactNode {
    let slots = 0;
    const visit = (node: unknown, reader: number | undefined, wrapping?: Wrapping): ReactNode => {
      const within = (inner: unknown): ReactNode => visit(inner, reader, wrapping);
      if (typeof node === "function") {
        const slot = reader ?? slots++;
        this.readers.add(slot);
        return (
          panel &&
          visit(
            this.caller.run(node, () => node(panel)),
            slot,
            wrapping,
          )
        );
      }
      if (isList(node)) return this.itemsOf(node).map((item, key) => withKey(within(item), key));
      if (isPromise(node) || kindOf(node) === "lazy")
        throw notStatic("Plot", "A static plot cannot wait for a child.", "Await it first, outside the plot");
      // What is left is text, nothing, or something for React to refuse.
      if (!isValidElement<Parent["props"]>(node)) return node as ReactNode;

      const { type, props } = node;
      const component = withoutMemo(type);
      const definition = isObject(component) && STATIC_LAYERS.has(component) && DEFINITIONS.get(component);
      if (definition)
        return layer({ definition, props, wrapping, slot: reader ?? slots++ }, reader !== undefined);
      const wrap = isObject(component) && STATIC_WRAPPERS.get(component);
      if (wrap) return visit(props.children, reader, wrap(props, wrapping));
      const overlayOf = isObject(component) && OVERLAYS.get(component);
      if (overlayOf) {
        if (!this.overlays.has(component)) this.overlays.set(component, overlayOf(props));
        return null;
      }
      if (isComponent(type)) return within(this.call(node));
      if (isHidden(node)) return null;
      if (typeof type === "object" && typeof props.children === "function")
        throw notStatic("Plot", "A static plot cannot read context.", "Pass values as props");
      if (!kindOf(type) && typeof type !== "string")
        throw invalidProp("Plot", "the type of a child", type, "a component or a tag; check its import");
      // Boundaries and providers have nothing left to do.
      if (typeof type !== "string") return within(props.children);
      return isText(props.children) ? node : cloneElement(node, undefined, within(props.children));
    };
    return visit(this.children, undefined);
  }

  private call(element: Parent): unknown {
    const before = this.caller.ids;
    const output = this.once(element, () => this.caller.call(element));
    // Each panel needs ids of its own.
    if (this.caller.ids > before) this.outputs.delete(element);
    return output;
  }

  /** A generator can be read only once. */
  private itemsOf(list: Iterable<unknown>): unknown[] {
    return Array.isArray(list) ? list : this.once(list, () => [...list]);
  }

  private once<Output>(key: object, compute: () => Output): Output {
    if (!this.outputs.has(key)) this.outputs.set(key, compute());
    // Each key is only ever used with one `compute`.
    return this.outputs.get(key) as Output;
  }
}

/** What took an item's place lacks the item's key. */
function withKey(node: ReactNode, key: number): ReactNode {
  return isValidElement(node) ? cloneElement(node, { key }) : node;
}

function isText(node: unknown): boolean {
  return Array.isArray(node) ? node.every(isText) : !isObject(node);
}
