"use client";
import { useMemo, type ReactElement } from "react";
import { drawKeyOf, drawRules, drawDots } from "../../controls/drawSlice.js";
import { describeKind, placeOfValue } from "../../controls/placeOfValue.js";
import { summaryOf, cardOfSlice } from "../../controls/sliceSummary.js";
import { hasSharedPlaces, Slices } from "../../controls/slices.js";
import { invalidProp } from "../../core/error.js";
import { pointOf } from "../../layout/pointing/point.js";
import { colorOfMark } from "../../layout/pointing/targets.js";
import { pointedAt } from "../../layout/pointing/tracks.js";
import { hasSeries } from "../../layout/text/describe.js";
import { Interaction } from "./Interaction.js";
import { Readout, type Said } from "./Readout.js";
import type { CrosshairProps, CrosshairSlice } from "./crosshairProps.js";
import type { Stage } from "./stage.js";
import { useCrosshair } from "./useCrosshair.js";

type ViewProps = Stage & { own: CrosshairProps };

/** Tiles and slices share no x to stand on, so there it shows the nearest mark, as the plot's tooltip would. */
function NearestMarkView({ own: { content = true }, ...stage }: ViewProps): ReactElement | null {
  const tooltip = useMemo((): Stage["tooltip"] => {
    if (typeof content === "boolean") return content && (stage.tooltip || true);
    if (typeof content !== "function") return () => content;
    return (point) => {
      const target = stage.targets.nearest(point.pixel.x, point.pixel.y);
      const color = target ? stage.targets.colorOf(pointedAt(target)) : "";
      return content({ x: point.x ?? point.series, points: [Object.assign(point, { color })] });
    };
  }, [content, stage.tooltip, stage.targets]);
  return stage.isLive ? <Interaction {...stage} tooltip={tooltip} /> : null;
}

export function CrosshairView(props: ViewProps): ReactElement {
  const series = props.figure.model.layers.filter(hasSeries);
  const hasOwnWay = series.some(({ spec }) => spec.rules.valueAt || spec.rules.placeless);
  return hasOwnWay && !series.some(hasSharedPlaces) ? (
    <NearestMarkView {...props} />
  ) : (
    <SliceView {...props} />
  );
}

function SliceView({ own, ...stage }: ViewProps): ReactElement | null {
  const { figure, isLive } = stage;
  const slices = useMemo(() => new Slices(figure), [figure]);
  const { axis } = slices;
  if (own.value != null && placeOfValue(figure.model, axis, own.value) === undefined)
    throw invalidProp("Crosshair", "value", own.value, `null, or ${describeKind(figure.model, axis)}`);
  const { slice, panel, chosen, byKeyboard } = useCrosshair(stage, own, slices);
  const { content = true } = own;

  const said = useMemo((): Said | undefined => {
    if (!slice?.readings.length) return undefined;
    const { at, listed, summary } = cardOfSlice(figure, axis, slice, panel);
    const points = (): CrosshairSlice["points"] =>
      slice.readings.map((reading) =>
        Object.assign(pointOf(figure, reading), { color: colorOfMark(reading.layer, reading.style) }),
      );
    return {
      at,
      summary,
      spoken: chosen && summaryOf(figure, slice, [chosen]),
      keys: listed.map(drawKeyOf),
      content: typeof content === "function" ? content({ x: slice.value, points: points() }) : content,
      marks: (
        <>
          {drawRules(figure, axis, slice)}
          {slice.readings.map((reading) =>
            drawDots(figure.model.plot.theme, reading, reading === chosen, isLive),
          )}
        </>
      ),
      aloud: byKeyboard,
    };
  }, [figure, axis, slice, panel, chosen, byKeyboard, content, isLive]);
  return isLive || said ? <Readout figure={figure} said={said} isLive={isLive} /> : null;
}
