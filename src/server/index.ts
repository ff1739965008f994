import { createElement, isValidElement, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { toDocument } from "../draw/document.js";
import { FileContext } from "../react/contexts.js";

/** Renders a `<Plot>`, or a component that returns one, as an SVG document that opens by itself. */
export function renderToSvg(element: ReactElement): string {
  const inFile = createElement(FileContext.Provider, { value: true }, element);
  return toDocument(isValidElement(element) ? renderToStaticMarkup(inFile) : "", element);
}
