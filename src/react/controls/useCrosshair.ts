"use client";
import { useEffect, useMemo, useState } from "react";
import { seriesKey, type Reading, type Slice, type Slices } from "../../controls/slices.js";
import type { Position } from "../../core/points.js";
import type { Value } from "../../grammar/aesthetics.js";
import { sameValue } from "../../grammar/memo/same.js";
import { panelAt } from "../../layout/pointing/targets.js";
import { pointedAt } from "../../layout/pointing/tracks.js";
import { useBeforePaint } from "../beforePaint.js";
import { CURSORS, TURNED_KEYS } from "../../dom/events.js";
import type { Stage } from "./stage.js";
import type { ControlProps } from "./useControl.js";
import { usePointing } from "./usePointing.js";
import { useSharedValue } from "./useSharedValue.js";

/** What a plot knows of its crosshair beside the shared x. */
interface Aim {
  panel: number;
  byKeyboard: boolean;
  /** The series that the arrow keys have chosen. */
  series?: string | undefined;
}

const STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

/** The slice that the pointer, a finger, the keyboard or another plot has chosen. */
export function useCrosshair(
  { figure, svg, clicks, targets, activate }: Stage,
  props: ControlProps<Value | null>,
  slices: Slices,
): Omit<Aim, "series"> & { slice: Slice | undefined; chosen: Reading | undefined } {
  const { value, set, get, isSource } = useSharedValue<Value | null>("Crosshair", props, null);
  const [aim, setAim] = useState<Aim>({ panel: 0, byKeyboard: false });
  const slice = useMemo(
    () => (value === null ? undefined : slices.at(value, aim.panel)),
    [slices, value, aim.panel],
  );
  const chosen = slice?.readings.find((reading) => seriesKey(reading) === aim.series);

  // Plots that are synced with this one would otherwise keep a cursor that nothing can take away.
  useEffect(() => () => void (isSource() && set(null)), [isSource, set]);
  useBeforePaint(() => {
    const element = svg.current;
    if (element && slice && slices.axis === "x") CURSORS.set(element, slice.value);
    return () => void (element && CURSORS.delete(element));
  }, [svg, slice, slices]);

  const go = (to: Value | undefined, next: Aim): void => {
    if (!sameValue(aim, next)) setAim(next);
    set(to ?? null);
  };
  const hide = (): boolean => {
    if (aim.byKeyboard) setAim({ panel: aim.panel, byKeyboard: false });
    // A value that another plot or the app has set is not this plot's to take back.
    const isShown = isSource() && get() !== null;
    if (isShown) set(null);
    return isShown;
  };
  const point = (at: Position): void => {
    const panel = panelAt(figure, at)?.index;
    if (panel === undefined) hide();
    else go(slices.valueAtPixel(panel, at[slices.axis]), { panel, byKeyboard: false });
  };
  /** The slice now, as two keys can come before the next render, and the panel that the keys move in. */
  const current = (): [Slice | undefined, number] => {
    const now = slices.at(get(), aim.panel);
    const panels = now?.readings.map((reading) => reading.panel) ?? [];
    return [now, panels.includes(aim.panel) ? aim.panel : (panels[0] ?? slices.firstPanel())];
  };

  usePointing(svg, clicks, {
    point,
    hide,
    focus() {
      const [now, panel] = current();
      go(now?.value ?? slices.step(panel, undefined, -Infinity), { panel, byKeyboard: true });
    },
    click(at, event) {
      point(at);
      const panel = panelAt(figure, at)?.index;
      if (!activate || panel === undefined) return;
      // The mark must be one that the card shows: that of the area or bar under the pointer, or else the nearest.
      const target = targets.nearest(at.x, at.y);
      const under = target && pointedAt(target);
      const away = ({ marks, index, pixel }: Reading): number =>
        marks === under?.marks && index === under.index ? -1 : Math.hypot(pixel.x - at.x, pixel.y - at.y);
      const readings = slices.at(slices.valueAtPixel(panel, at[slices.axis]), panel)?.readings ?? [];
      const [nearest] = readings
        .filter((reading) => reading.panel === panel)
        .sort((a, b) => away(a) - away(b));
      // If it is the mark under the pointer, that one also knows its piece.
      const pointed = nearest && away(nearest) < 0 ? { ...nearest, row: under?.row } : (nearest ?? under);
      if (pointed) activate(pointed, event);
    },
    press(event) {
      const key = (slices.axis === "y" && TURNED_KEYS[event.key]) || event.key;
      const [now, panel] = current();
      const readings = now?.readings ?? [];
      const place = readings.findIndex((reading) => seriesKey(reading) === aim.series);
      const steps = Object.hasOwn(STEPS, key) && STEPS[key];
      if (steps)
        go(slices.step(panel, now?.value, now || key === "End" ? steps : -Infinity), {
          ...aim,
          panel,
          byKeyboard: true,
        });
      else if (!now || !readings.length) return false;
      else if (key === "ArrowDown" || key === "ArrowUp") {
        const next =
          readings[
            key === "ArrowDown" ? (place + 1) % readings.length : (place > 0 ? place : readings.length) - 1
          ];
        go(now.value, { panel: next.panel, byKeyboard: true, series: seriesKey(next) });
      } else if (key === "Enter" || key === " ") activate?.(readings[Math.max(0, place)], event);
      else if (key === "Escape") go(undefined, { panel, byKeyboard: false });
      else return false;
      return true;
    },
  });
  return { slice, chosen, panel: aim.panel, byKeyboard: aim.byKeyboard };
}
