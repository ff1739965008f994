import { Fragment, isValidElement, type ReactElement } from "react";
import { isComponent, isHidden, type Parent } from "../compose/componentTypes.js";
import { invalidProp } from "../core/error.js";
import { fieldOf } from "../core/unknown.js";
import { toDocument } from "../draw/document.js";
import { escape, isName, writeAttribute } from "./attributes.js";
import { Caller } from "./call.js";
import { isList } from "./children.js";
import { STAND_INS } from "./overlays.js";

function writeTag(tag: string, props: Parent["props"], caller: Caller): string {
  if (!isName(tag)) throw invalidProp("renderToSvg", "an element's type", tag, "a tag's name or a component");
  let markup = `<${tag}`;
  for (const name in props) if (name !== "children") markup += writeAttribute(name, props[name]);
  const inner = fieldOf(props.dangerouslySetInnerHTML, "__html");
  return `${markup}>${inner ?? write(props.children, caller)}</${tag}>`;
}

function write(node: unknown, caller: Caller): string {
  if (node == null || typeof node === "boolean") return "";
  if (typeof node !== "object" && typeof node !== "function") return escape(String(node));
  if (!isValidElement<Parent["props"]>(node)) {
    if (!isList(node))
      throw invalidProp("renderToSvg", "a child", node, "an element, text, or a list of them");
    let markup = "";
    for (const item of node) markup += write(item, caller);
    return markup;
  }
  if (STAND_INS.has(node)) return write(STAND_INS.get(node), caller);
  const { type, props } = node;
  if (typeof type === "string") return writeTag(type, props, caller);
  if (type === Fragment) return write(props.children, caller);
  if (isComponent(type)) return write(caller.call(node), caller);
  if (typeof type === "symbol" || (typeof type === "object" && type))
    return isHidden(node) ? "" : write(props.children, caller);
  throw invalidProp("renderToSvg", "an element's type", type, "a tag's name or a component");
}

/**
 * Writes a static `<Plot>`, or a component that returns one, as an SVG document that opens by itself. It needs no
 * `react-dom`, and so works in a route handler.
 */
export function renderToSvg(element: ReactElement): string {
  return toDocument(
    isValidElement(element)
      ? write(element, new Caller("rp", 'render a <Plot> of the main entry with "react-pointless/server".'))
      : "",
    element,
  );
}
