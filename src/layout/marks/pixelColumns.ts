import type { Projection } from "../panels/panel.js";

type PixelColumn = Pick<Projection, "origin" | "half" | "gain"> & { values: Float64Array };
type PixelAt = ((i: number) => number) & { column?: PixelColumn };

export function pixelsOf(values: Float64Array, { origin, half, gain }: Projection): PixelAt {
  const at: PixelAt = (i) => origin + (values[i] * 0.5 - half) * gain;
  at.column = { values, origin, half, gain };
  return at;
}

/** The array that a series' `x` or `y` reads, for a loop too long to call it; made anew if a geom has replaced it. */
export function columnBehind(at: PixelAt, length: number): PixelColumn {
  if (at.column) return at.column;
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = at(i);
  return { values, origin: 0, half: 0, gain: 2 };
}
