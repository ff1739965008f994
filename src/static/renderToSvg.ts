import { isValidElement, type ReactElement } from "react";
import { invalidProp } from "../core/error.js";
import { toDocument } from "../draw/document.js";
import { isComponent, isHidden, type Parent } from "../layers/elements/componentTypes.js";
import { escape, isName, writeAttribute } from "./attributes.js";
import { Caller } from "./call.js";
import { isList } from "./children.js";

function write(node: unknown, caller: Caller): string {
  if (node == null || typeof node === "boolean") return "";
  if (Object(node) !== node) return escape(String(node));
  if (isList(node)) return Array.from(node, (item) => write(item, caller)).join("");
  if (!isValidElement<Parent["props"]>(node))
    throw invalidProp("renderToSvg", "a child", node, "an element, text, or a list of them");

  const { type, props } = node;
  if (isComponent(type)) return write(caller.call(node), caller);
  if (typeof type === "symbol" || (typeof type === "object" && type))
    return isHidden(node) ? "" : write(props.children, caller);
  if (typeof type !== "string" || !isName(type))
    throw invalidProp("renderToSvg", "an element's type", type, "a tag's name or a component");
  let attributes = "";
  for (const name in props) attributes += writeAttribute(name, props[name]);
  const content = Object(props.dangerouslySetInnerHTML).__html ?? write(props.children, caller);
  return `<${type}${attributes}>${content}</${type}>`;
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
