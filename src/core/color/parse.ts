import { hexOfName } from "./names.js";

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, opacity: number];

function fromHex(digits: string): Rgba {
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  const [red, green, blue, opacity] = [0, 2, 4, 6].map((i) => parseInt(pairs.slice(i, i + 2) || "ff", 16));
  return [red, green, blue, opacity / 255];
}

function fromHsl(hue: number, saturation: number, lightness: number, opacity: number): Rgba {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const [red, green, blue] = [0, 8, 4].map((turn) => {
    const hour = (((turn + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(hour - 3, 9 - hour, 1)));
  });
  return [red, green, blue, opacity];
}

/** A colour that is written as a name, in hex, or with `rgb()` or `hsl()`; `undefined` for any other text. */
export function parseColor(written: string): Rgba | undefined {
  const text = written.trim().toLowerCase();
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1] ?? hexOfName(text);
  if (hex) return fromHex(hex);
  const [, space, list = ""] = /^(rgb|hsl)a?\(([-+\d.e%,/\s]+)\)$/.exec(text) ?? [];
  const parts = list.match(/[^,/\s]+/g) ?? [];
  // Saturation and lightness are percentages, with their sign or without.
  const wholes = space === "rgb" ? [255, 255, 255, 1] : [Infinity, 100, 100, 1];
  const values = parts.map((part, i) => (part.endsWith("%") ? (parseFloat(part) * wholes[i]) / 100 : +part));
  if (values.length < 3 || values.length > 4 || !values.every(Number.isFinite)) return undefined;
  // As in CSS, a value beyond its range counts as the end of that range.
  const [a, b, c, opacity = 1] = values.map((value, i) => Math.max(0, Math.min(wholes[i], value)));
  return space === "rgb" ? [a, b, c, opacity] : fromHsl(values[0], b / 100, c / 100, opacity);
}
