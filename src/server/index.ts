import { createElement, isValidElement, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { invalidProp } from "../core/error.js";
import { xmlSafe } from "../layout/text/measure.js";
import { FileContext } from "../react/contexts.js";

const ROOT = /^<svg\b[^>]*>/;

/** Renders a `<Plot>`, or a component that returns one, as an SVG document that opens by itself. */
export function renderToSvg(element: ReactElement): string {
  const markup = isValidElement(element)
    ? renderToStaticMarkup(createElement(FileContext.Provider, { value: true }, element))
    : "";
  const root = ROOT.exec(markup)?.[0];
  if (!root || !markup.endsWith("</svg>")) {
    throw invalidProp(
      "renderToSvg",
      "what it rendered",
      markup || element,
      "an element whose root is a <Plot>, with no HTML around it",
    );
  }
  // A file has no container to follow.
  const width = /viewBox="\S+ \S+ (\S+)/.exec(root)?.[1];
  const sized = root.replace(' width="100%"', () => ` width="${width}"`);
  const namespaces = Object.entries({
    xmlns: "2000/svg",
    ...(markup.includes(" xlink:") && { "xmlns:xlink": "1999/xlink" }),
  })
    .map(([name, path]) => (root.includes(` ${name}=`) ? "" : ` ${name}="http://www.w3.org/${path}"`))
    .join("");
  return xmlSafe(`<svg${namespaces}${sized.slice("<svg".length)}${markup.slice(root.length)}`);
}
