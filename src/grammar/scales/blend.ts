// Values between evenly spaced stops, and colours past the end of a palette.
import { bytesOfLab, toLab } from "../../core/color/lab.js";
import { parseColor } from "../../core/color/parse.js";

export function blendNumbers(stops: readonly number[]): (share: number) => number {
  return (share) => {
    const place = share * (stops.length - 1);
    const i = Math.min(Math.floor(place), stops.length - 2);
    const [from, to] = [stops[i], stops[i + 1]];
    return from + (place - i) * (to - from);
  };
}

/** Leaves the blending to the browser, which alone knows what `var()` or `currentColor` is. */
function blendInPage(stops: readonly string[]): (share: number) => string {
  return (share) => {
    const place = share * (stops.length - 1);
    const i = Math.floor(place);
    return i === place
      ? stops[i]
      : `color-mix(in lab,${stops[i]},${stops[i + 1]} ${Math.round(1000 * (place - i)) / 10}%)`;
  };
}

export function blendColors(written: readonly string[]): (share: number) => string {
  const stops = written.map(parseColor);
  if (!stops.every((stop) => stop !== undefined)) return blendInPage(written);
  // As in CSS, a stop counts for as much as it is opaque. One that cannot be seen has no colour to blend towards.
  const weighted = stops
    .map(toLab)
    .map(([lightness, a, b, opacity]) => [lightness * opacity, a * opacity, b * opacity, opacity]);
  const channels = [0, 1, 2, 3].map((i) => blendNumbers(weighted.map((color) => color[i])));
  return (share) => {
    const opacity = channels[3](share);
    // SVG blends a legend's stops without weights, so one that cannot be seen takes the colour beside it.
    const near = opacity ? share : Math.abs(share - 1e-6);
    const [lightness, a, b, weight] = channels.map((at) => at(near));
    const bytes = bytesOfLab([lightness, a, b].map((value) => value / weight || 0)).join(", ");
    return opacity >= 1 ? `rgb(${bytes})` : `rgba(${bytes}, ${opacity})`;
  };
}

/** The golden angle never comes back to a hue, and a colour does not hang on how many there are. */
export function furtherColor(index: number): string {
  const hue = (137.5 * index * Math.PI) / 180;
  const bytes = bytesOfLab([index % 2 ? 58 : 46, 45 * Math.cos(hue), 45 * Math.sin(hue)]);
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
