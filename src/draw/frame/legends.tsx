import type { ReactElement } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import { keyGlyphs } from "../geoms/keys.js";
import { drawText } from "../text.js";
import type { Figure } from "../../layout/figure.js";
import type { LegendBox } from "../../layout/legends/boxes.js";
import { roundBox } from "../../layout/panels/panel.js";
import { hashId } from "../../layout/marks/series.js";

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

export function LegendView({
  legends,
  idScope,
}: {
  legends: NonNullable<Figure["legends"]>;
  idScope: string;
}): ReactElement[] {
  return legends.boxes.map(({ aesthetics, texts, keys, bar }) => (
    <g
      key={aesthetics[0]}
      data-legend={aesthetics.join(" ")}
      transform={`translate(${pixelPair(legends.x, legends.y)})`}
    >
      {bar && <ColorBar {...bar} idScope={idScope} />}
      {keys.map(({ box, keys: glyphs }, entry) => (
        <g key={entry} data-key="" transform={`translate(${pixelPair(box.x, box.y)})`}>
          {glyphs.map(({ glyph, ...look }, layer) => {
            const Glyph = typeof glyph === "string" ? keyGlyphs[glyph] : glyph;
            return <Glyph key={layer} {...look} width={box.width} height={box.height} />;
          })}
        </g>
      ))}
      {texts.map((text, key) => drawText(text, key))}
    </g>
  ));
}
