import type { ReactElement, SVGAttributes } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Figure } from "../../layout/figure.js";
import { hashId } from "../../layout/ids.js";
import type { LegendBox } from "../../layout/legends/boxes.js";
import type { LegendEntry } from "../../layout/legends/legend.js";
import { roundBox } from "../../layout/panels/boxes.js";
import type { Size } from "../../layout/panels/grid.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { keyGlyphs } from "../geoms/keys.js";
import { drawText } from "../text.js";

function ColorBar({
  box,
  colors,
  upright,
  idScope,
}: NonNullable<LegendBox["bar"]> & { idScope: string }): ReactElement {
  const id = hashId(`${idScope} ${upright} ${colors}`);
  return (
    <>
      <linearGradient id={id} x1={0} y1={upright ? 1 : 0} x2={upright ? 0 : 1} y2={0}>
        {colors.map((color, i) => (
          <stop key={i} offset={`${roundPixel((100 * i) / (colors.length - 1))}%`} stopColor={color} />
        ))}
      </linearGradient>
      <rect {...roundBox(box)} rx={2} fill={`url(#${id})`} />
    </>
  );
}

export function drawKey(
  { glyph, ...look }: LegendEntry["keys"][number],
  { width, height }: Size,
  key?: number,
): ReactElement {
  const Glyph = typeof glyph === "string" ? keyGlyphs[glyph] : glyph;
  return <Glyph key={key} {...look} width={width} height={height} />;
}

/** What a control adds to the entry of a category. */
export type EntryControl = (entry: {
  category: string;
  label: string;
  hidden: boolean;
  box: Box;
}) => SVGAttributes<SVGElement>;

const DIMMED = 0.4;

interface LegendViewProps {
  legends: NonNullable<Figure["legends"]>;
  idScope: string;
  control: EntryControl | undefined;
}

export function LegendView({ legends, idScope, control }: LegendViewProps): ReactElement[] {
  return legends.boxes.map(({ aesthetics, texts, entries, more, bar }) => (
    <g
      key={aesthetics[0]}
      data-legend={aesthetics.join(" ")}
      transform={`translate(${pixelPair(legends.x, legends.y)})`}
    >
      {bar && <ColorBar {...bar} idScope={idScope} />}
      {texts.map((text, key) => drawText(text, key))}
      {entries.map(({ value, label, hidden, box, key, keys, text }) => {
        const { children, ...attributes } =
          (typeof value === "string" && control?.({ category: value, label, hidden, box })) || {};
        return (
          <g
            key={value}
            data-entry={xmlSafe(String(value))}
            opacity={hidden ? DIMMED : undefined}
            {...attributes}
          >
            <g data-key="" transform={`translate(${pixelPair(key.x, key.y)})`}>
              {keys.map((look, layer) => drawKey(look, key, layer))}
            </g>
            {drawText(text, undefined, { textDecoration: hidden ? "line-through" : undefined })}
            {children}
          </g>
        );
      })}
      {more && drawText(more)}
    </g>
  ));
}
