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

/** React 19 writes the text of a style or a script as HTML has it, unescaped. React 18 has escaped it already. */
function withEscapedCode(markup: string): string {
  const escape = (code: string): string =>
    code.includes("<![CDATA[")
      ? code
      : code
          .replace(/&(?!(amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)/gi, "&amp;")
          .replaceAll("<", "&lt;")
          .replaceAll("]]>", "]]&gt;");
  return markup.replace(
    /(<(style|script)\b[^>]*>)(.*?)(?=<\/\2>)/gs,
    (_, tag, __, code) => tag + escape(code),
  );
}

/** Makes the markup of a plot an SVG document that opens by itself. `element` is what was given, for the error. */
export function toDocument(rendered: string, element: unknown): string {
  const markup = withEscapedCode(rendered);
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
  const [, , width = "100%", height = "100%"] = / viewBox="([^"]*)/.exec(root)?.[1].match(/[^\s,]+/g) ?? [];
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
