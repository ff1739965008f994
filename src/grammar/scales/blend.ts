// Values between evenly spaced stops, and colours past the end of a palette.
import { bytesOfLab, toLab } from "../../core/color/lab.js";
import { parseColor } from "../../core/color/parse.js";

/** A stop that is NaN takes its neighbour's value. */
export function blendNumbers(stops: readonly number[]): (share: number) => number {
  return (share) => {
    const place = share * (stops.length - 1);
    const i = Math.min(Math.floor(place), stops.length - 2);
    const [from, to] = [stops[i], stops[i + 1]];
    if (Number.isNaN(from - to)) return Number.isNaN(from) ? to : from;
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
  // A stop that cannot be seen has no colour to blend towards.
  const colors = stops.map((stop) => (stop[3] > 0 ? toLab(stop) : [NaN, NaN, NaN, 0]));
  const channels = [0, 1, 2, 3].map((i) => blendNumbers(colors.map((color) => color[i])));
  return (share) => {
    const color = channels.map((at) => at(share) || 0);
    const bytes = bytesOfLab(color).join(", ");
    return color[3] >= 1 ? `rgb(${bytes})` : `rgba(${bytes}, ${color[3]})`;
  };
}

/** The golden angle never comes back to a hue, and a colour does not hang on how many there are. */
export function furtherColor(index: number): string {
  const hue = (137.5 * index * Math.PI) / 180;
  const bytes = bytesOfLab([index % 2 ? 58 : 46, 45 * Math.cos(hue), 45 * Math.sin(hue)]);
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
