"use client";
/*
 * How a plot learns its layers. Its scales must cover them all before any is drawn, on the server too.
 *
 * 1. A layer with only tags, fragments and arrays around it is direct, and is read from its props (this file).
 * 2. On the server and during hydration, the components of other children are called beforehand (probe.tsx).
 * 3. In the browser, their layers report from the first panel (reports.ts), and the plot follows before paint
 *    (settle.ts).
 *
 * Each direct layer or other child has a slot, its place among the children, which keeps all three in one order.
 */
import { Children, cloneElement, Fragment, isValidElement, memo, type ReactNode } from "react";
import { loaded, type Parent } from "../../compose/componentTypes.js";
import { inSlotOrder, type SlottedElement } from "../../compose/listing.js";
import { definitionOf } from "../../compose/readElement.js";
import { SlotContext } from "../contexts.js";

export interface Opaque {
  slot: number;
  element: Parent;
}

export interface SortedChildren {
  /** The children to render, each opaque one told its slot. */
  children: ReactNode;
  direct: SlottedElement[];
  /** The components, providers and boundaries, which may hold more layers. */
  opaque: Opaque[];
}

/**
 * React 19 overlooks a change of context for an unhydrated `<Suspense>` whose parent renders while its own props
 * stay the same, and then hydrates it against the wrong scales. With `memo`, this parent does not render then.
 */
const Slot = memo(function Slot({ slot, children }: { slot: number; children: ReactNode }) {
  return <SlotContext.Provider value={slot}>{children}</SlotContext.Provider>;
});

export function sortChildren(given: ReactNode): SortedChildren {
  const direct: SlottedElement[] = [];
  const opaque: Opaque[] = [];
  const visit = (children: ReactNode): ReactNode =>
    Children.map(children, (element) => {
      if (!isValidElement<Parent["props"]>(element)) return element;
      const { type, props } = element;
      if (typeof type === "string" || type === Fragment) {
        const isText = typeof props.children !== "object";
        return isText ? element : cloneElement(element, undefined, visit(props.children));
      }
      const slot = direct.length + opaque.length;
      // Layers from a Server Component arrive lazy.
      const definition = definitionOf(loaded(type));
      if (definition) {
        direct.push({ slot, definition, props });
        return element;
      }
      opaque.push({ slot, element });
      return <Slot slot={slot}>{element}</Slot>;
    });
  const children = visit(given);
  return { children, direct: inSlotOrder(direct), opaque };
}
