import { Fragment, type ReactElement } from "react";
import { pixelPair } from "../core/pixels.js";
import type { Layer } from "../grammar/marks/layer.js";
import type { Figure } from "../layout/figure.js";
import { drawContext } from "../layout/marks/drawContext.js";
import type { PlacedLabel } from "../layout/marks/labels.js";
import { bleedOf } from "../layout/marks/markStyle.js";
import { roundBox } from "../layout/panels/boxes.js";
import { drawText } from "./text.js";

function drawLabel({ text, color, leader, plate }: PlacedLabel, key: number): ReactElement {
  return (
    <Fragment key={key}>
      {leader && (
        <path
          data-leader=""
          d={`M${pixelPair(leader[0], leader[1])}L${pixelPair(leader[2], leader[3])}`}
          stroke={color ?? "currentColor"}
          strokeOpacity={0.6}
        />
      )}
      {plate && <rect data-plate="" {...roundBox(plate)} rx={3} fill="#fff" fillOpacity={0.88} />}
      {drawText(text, undefined, { fill: plate ? "#000" : color, "data-label": "" })}
    </Fragment>
  );
}

/** One layer in one panel. */
export function drawLayer(
  { model, panels }: Figure,
  panel: number,
  layer: Layer,
  idScope: string,
  labels: readonly PlacedLabel[],
): ReactElement {
  const layout = panels[panel];
  const context = drawContext(model, layer, layout, idScope);
  const bleed = bleedOf(model, layer);
  const clip = bleed === null ? undefined : roundBox(layout.panel.box, bleed);
  const id = clip && context.id(`clip ${clip.x},${clip.y},${clip.width},${clip.height}`);
  return (
    <>
      {clip && (
        <clipPath id={id}>
          <rect {...clip} />
        </clipPath>
      )}
      <g
        data-layer={layer.spec.name.toLowerCase()}
        className={layer.spec.className}
        clipPath={id && `url(#${id})`}
      >
        {layer.spec.geom.draw(context)}
        {labels.map(drawLabel)}
      </g>
    </>
  );
}
