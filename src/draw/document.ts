import { invalidProp } from "../core/error.js";
import { xmlSafe } from "../layout/text/measure.js";

const ROOT = /^<svg\b[^>]*>/;

/** Whether the first `<svg>` is closed by the last characters, and no sooner. */
function isOneElement(markup: string): boolean {
  if (!markup.includes("<svg", 1)) return markup.indexOf("</svg>") === markup.length - "</svg>".length;
  let depth = 0;
  const end = Array.from(markup.matchAll(/<(\/?)svg[ >]/g)).find(([, closes]) => !(depth += closes ? -1 : 1));
  return end?.index === markup.length - "</svg>".length;
}

/** Makes the `markup` of a plot an SVG document that opens by itself. `element` is what was given, for the error. */
export function toDocument(markup: string, element: unknown): string {
  const root = ROOT.exec(markup)?.[0];
  if (!root || !isOneElement(markup)) {
    throw invalidProp(
      "renderToSvg",
      "what it rendered",
      markup || element,
      "an element, not a promise, whose root is one <Plot>, with no HTML around it",
    );
  }
  // A file has no container to follow.
  const [, width, height] = /viewBox="\S+ \S+ (\S+) ([^"]+)/.exec(root) ?? [];
  const sized = root.replace(
    / (width|height)="100%"/g,
    (_, side) => ` ${side}="${side === "width" ? width : height}"`,
  );
  const declare = (name: string, path: string): string =>
    root.includes(` ${name}=`) ? "" : ` ${name}="http://www.w3.org/${path}"`;
  const namespaces =
    declare("xmlns", "2000/svg") + (markup.includes(" xlink:") ? declare("xmlns:xlink", "1999/xlink") : "");
  return xmlSafe(`<svg${namespaces}${sized.slice("<svg".length)}${markup.slice(root.length)}`);
}
