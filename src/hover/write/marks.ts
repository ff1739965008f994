// What a tooltip shows at each mark.
import { ascendingOrder } from "../../core/order.js";
import { roundPixel } from "../../core/pixels.js";
import { MOVES, TURNED_KEYS } from "../../dom/events.js";
import { drawFocus } from "../../draw/focus.js";
import type { Figure } from "../../layout/figure.js";
import { cardOf } from "../../layout/pointing/card.js";
import type { Target, Track } from "../../layout/pointing/pointable.js";
import { Targets } from "../../layout/pointing/targets.js";
import { pointedAt, tracksIn } from "../../layout/pointing/tracks.js";
import { traitsOf } from "../../layout/traits.js";
import { KEYS, type SentMark, type SentMarks } from "../payload.js";
import { speechOf, type Drawings } from "./drawings.js";
import { pack } from "./pack.js";
import { boxOf, writeTrack } from "./regions.js";
import { thinTracks } from "./thinTracks.js";

export function writeMarks(
  figure: Figure,
  drawings: Drawings,
  fields: Parameters<typeof cardOf>[2],
): SentMarks {
  const own = figure.panels.map((_, panel) => tracksIn(figure, panel));
  const strays = own.map((tracks) =>
    tracks
      .flatMap((track) => traitsOf(track.layer.spec.geom).strays?.(track) ?? [])
      .filter(({ x }) => x.length),
  );
  const strayMarks = new Set(strays.flat().map(({ marks }) => marks));
  const isStray = ({ marks }: Track): boolean => strayMarks.has(marks);
  const panels = thinTracks(
    figure,
    own.map((tracks, panel) => [...tracks, ...strays[panel]]),
  );
  const targets = new Targets(
    figure,
    panels.map((tracks) => tracks.filter((track) => !isStray(track))),
  );
  const tracks = panels.flat();
  // In this order the first is where the keyboard starts, and neighbours differ little, which packs well.
  const ordered = tracks.flatMap((track, owner) =>
    Array.from(ascendingOrder(track[track.marks.along]), (index) => ({ track, index, owner })),
  );
  const numbers = new Map(tracks.map((track) => [track, new Uint32Array(track.x.length)]));
  const numberOf = ({ track, index }: Target): number => numbers.get(track)?.[index] ?? 0;
  ordered.forEach(({ track, index }, number) => numbers.get(track)?.set([number], index));

  const marks = ordered.map((target): SentMark => {
    const pointed = pointedAt(target);
    const { pixel, layer } = pointed;
    const summary = cardOf(figure, pointed, fields);
    const content = drawings.contentOf(summary);
    const moves = KEYS.map((key) =>
      numberOf(targets.step(target, ...MOVES[(layer.spec.flipped && TURNED_KEYS[key]) || key])),
    );
    return [
      target.owner,
      roundPixel(pixel.x),
      roundPixel(pixel.y),
      boxOf(target),
      moves,
      [...drawings.of(drawFocus(targets, target)), [...drawings.frameOf(pixel, content), ...content.rows]],
      speechOf(figure.model.plot.conventions, summary),
    ];
  });
  return ["", pack(tracks.map((track) => writeTrack(track, isStray(track)))), pack(marks)];
}
