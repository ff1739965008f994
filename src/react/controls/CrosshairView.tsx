"use client";
import { useMemo, type ReactElement, type ReactNode } from "react";
import { describeKind, placeOfValue } from "../../controls/placeOfValue.js";
import { hasSharedPlaces, Slices, type Reading, type Slice } from "../../controls/slices.js";
import { summaryOf } from "../../controls/sliceSummary.js";
import { invalidProp } from "../../core/error.js";
import { roundPixel } from "../../core/pixels.js";
import { drawKey } from "../../draw/frame/legends.js";
import type { Axis } from "../../grammar/aesthetics.js";
import { givenOf } from "../../grammar/spec/draws.js";
import type { Figure } from "../../layout/figure.js";
import { pointOf } from "../../layout/pointing/point.js";
import { colorOfMark } from "../../layout/pointing/targets.js";
import { pointedAt } from "../../layout/pointing/tracks.js";
import { hasSeries } from "../../layout/text/describe.js";
import { LEADING } from "../../layout/text/measure.js";
import { largestCard } from "./Card.js";
import type { CrosshairProps, CrosshairSlice } from "./crosshairProps.js";
import { Interaction } from "./Interaction.js";
import { Readout, type Said } from "./Readout.js";
import type { Stage } from "./stage.js";
import { KEY } from "./Tooltip.js";
import { useCrosshair } from "./useCrosshair.js";

function drawMarks(
  { panels, model }: Figure,
  axis: Axis,
  { rules, readings }: Slice,
  chosen: Reading | undefined,
  isLive: boolean,
): ReactNode {
  const { textColor } = model.plot.theme;
  return (
    <>
      {rules.map(({ panel, pixel }) => {
        const { x, y, width, height } = panels[panel].panel.box;
        const [x1, y1, x2, y2] = (
          axis === "x" ? [pixel, y, pixel, y + height] : [x, pixel, x + width, pixel]
        ).map(roundPixel);
        return (
          <line
            key={panel}
            data-crosshair=""
            {...{ x1, y1, x2, y2 }}
            stroke={textColor}
            strokeOpacity={0.55}
          />
        );
      })}
      {readings.flatMap((reading, i) =>
        reading.dots.map(({ x, y }, end) => (
          <circle
            key={`${i} ${end}`}
            data-dot=""
            cx={roundPixel(x)}
            cy={roundPixel(y)}
            r={reading === chosen ? 6 : 4}
            fill={colorOfMark(reading.layer, reading.style)}
            stroke={isLive ? "Canvas" : "#fff"}
            strokeWidth={1.5}
          />
        )),
      )}
    </>
  );
}

function keyOf({ layer: { spec }, style }: Reading): ReactNode {
  const small = {
    ...style,
    size: Math.min(style.size, 4),
    lineWidth: Math.max(2, Math.min(style.lineWidth, 5)),
  };
  return drawKey(
    { glyph: spec.keyGlyph, style: small, options: spec.geomOptions, given: givenOf(spec) },
    KEY,
  );
}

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
    const rule = slice.rules.find((each) => each.panel === panel) ?? slice.rules[0];
    const { x, y, width, height } = figure.panels[rule.panel].panel.box;
    // Where a card cannot hold the series of all panels, it keeps to the one that is pointed at.
    const inPanel = slice.readings.filter((reading) => reading.panel === rule.panel);
    const fits =
      (slice.readings.length + 2) * figure.fonts.plain.size * LEADING <= largestCard(figure).height;
    const listed = fits || !inPanel.length ? slice.readings : inPanel;
    const unread =
      listed === inPanel ? slice.unread[rule.panel] : slice.unread.reduce((sum, count) => sum + count, 0);
    const points = (): CrosshairSlice["points"] =>
      slice.readings.map((reading) =>
        Object.assign(pointOf(figure, reading), { color: colorOfMark(reading.layer, reading.style) }),
      );
    return {
      at: axis === "x" ? { x: rule.pixel, y: y + height / 2 } : { x: x + width, y: rule.pixel },
      summary: summaryOf(figure, slice, listed, unread),
      spoken: chosen && summaryOf(figure, slice, [chosen]),
      keys: listed.map(keyOf),
      content: typeof content === "function" ? content({ x: slice.value, points: points() }) : content,
      marks: drawMarks(figure, axis, slice, chosen, isLive),
      aloud: byKeyboard,
    };
  }, [figure, axis, slice, panel, chosen, byKeyboard, content, isLive]);
  return isLive || said ? <Readout figure={figure} said={said} isLive={isLive} /> : null;
}
