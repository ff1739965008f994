// How props become attributes. The rules are React's, so that a file is the same from either entry.
import { isObject } from "../core/unknown.js";
import { remember } from "../grammar/memo/remember.js";

const RENAMED: Record<string, string> = {
  className: "class",
  htmlFor: "for",
  tabIndex: "tabindex",
  crossOrigin: "crossorigin",
  autoFocus: "autofocus",
};

/** The SVG attributes that are written with hyphens. The rest, such as `viewBox`, keep their capitals. */
const HYPHENATED =
  /^(accent|alignment|arabic|baseline|cap|color|dominant|enable|fill|flood|font|horiz|image|letter|lighting|overline|paint|pointer|rendering|shape|stop|strikethrough|stroke|underline|unicode|units|v|vector|vert|word|writing)[A-Z]|^(clip(Path|Rule)|glyph(Name|Orientation\w+)|marker(End|Mid|Start)|text(Anchor|Decoration|Rendering)|maskType|transformOrigin|xHeight)$/;

const NOT_ATTRIBUTES =
  /^(children|ref|key|dangerouslySetInnerHTML|default(Value|Checked)|suppress\w+Warning|on.+)$/i;
/** These spell `true` and `false` out. */
const SPELT =
  /^(data-|aria-|(autoReverse|contentEditable|draggable|externalResourcesRequired|focusable|preserveAlpha|spellCheck)$)/;
/** These are there or not. */
const FLAGS = /^(autoFocus|checked|disabled|download|hidden|inert|open)$/;

/** CSS properties whose numbers are not pixels. */
const UNITLESS =
  /^--|[oO]pacity$|^(stroke(Dasharray|Dashoffset|Miterlimit|Width)|animationIterationCount|aspectRatio|columnCount|columns|flex(Grow|Shrink)?|fontWeight|grid(Area|(Row|Column)(Start|End)?)|(Webkit)?[lL]ineClamp|lineHeight|order|orphans|scale|tabSize|widows|zIndex|zoom)$/;

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#x27;",
};

export function escape(text: string): string {
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character]) : text;
}

/** Whether a tag's or an attribute's name can be written without becoming more markup. */
export const isName = remember((name: string): boolean => /^[\p{L}_:][\p{L}\d_:.-]*$/u.test(name));

function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function styleText(style: object): string {
  return Object.entries(style)
    .filter(([, value]) => value != null && typeof value !== "boolean" && value !== "")
    .map(([name, value]) => {
      const unit = typeof value === "number" && value && !UNITLESS.test(name) ? "px" : "";
      return `${name.startsWith("--") ? name : hyphenate(name).replace(/^ms-/, "-ms-")}:${String(value).trim()}${unit}`;
    })
    .join(";");
}

function attributeName(prop: string): string {
  if (Object.hasOwn(RENAMED, prop)) return RENAMED[prop];
  if (/^(xlink|xml|xmlns)[A-Z]/.test(prop)) return hyphenate(prop).replace("-", ":");
  return HYPHENATED.test(prop) ? hyphenate(prop) : prop;
}

/** "" for a prop that is no attribute. */
export const attributeNameOf = remember((prop: string): string =>
  NOT_ATTRIBUTES.test(prop) || !isName(prop) ? "" : attributeName(prop),
);

/** ` name="`, or "". */
const opening = remember((prop: string): string => attributeNameOf(prop) && ` ${attributeNameOf(prop)}="`);

/** A prop's value as an attribute has it, unescaped; `undefined` if that is left out. */
export function attributeText(prop: string, value: unknown): string | undefined {
  if (value == null || typeof value === "function" || typeof value === "symbol") return undefined;
  if (typeof value === "boolean" && !SPELT.test(prop)) return value && FLAGS.test(prop) ? "" : undefined;
  if (prop === "style") return (isObject(value) && styleText(value)) || undefined;
  const text = String(value);
  // A link made from a user's data must not run as a script. Browsers pass over these characters in a scheme.
  const isScript =
    text.includes(":") &&
    /^(href|xlink:?href|src|action|formAction)$/i.test(prop) &&
    /^javascript:/i.test(text.replace(/[\0- ]/g, ""));
  return isScript ? undefined : text;
}

/** A prop as ` name="value"`; "" if it is not an attribute. */
export function writeAttribute(prop: string, value: unknown): string {
  const start = value !== undefined && opening(prop);
  if (start && typeof value === "number" && prop !== "style") return `${start}${value}"`;
  const text = start ? attributeText(prop, value) : undefined;
  return text === undefined ? "" : `${start}${escape(text)}"`;
}
