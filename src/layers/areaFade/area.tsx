import type { ReactNode } from "react";
import { dimming, defineGeom, type LayerDefinition, type StrokeSettings } from "../extend.js";
import { Gradients, stopsAlong } from "../filled/paint.js";
import type { AreaFadeProps } from "./areaFade.js";
import { AREA_GEOM, drawAreas, fillOf, type AreaContext } from "./areas.js";
import { AreaKey } from "./key.js";
import type { AreaShape } from "./settings.js";
import { alignStat, withAreaStat } from "./stat.js";

export type AreaProps = Omit<AreaFadeProps, "alphaFadeTo" | "alphaScope">;

function drawEvenAreas(context: AreaContext): ReactNode {
  const along = context.options.orientation;
  const gradients = new Gradients(context.id);
  const areas = drawAreas(context, (series, d) => {
    const style = series.style(0);
    const at = series[along];
    const varying =
      series.varies && gradients.paint(along, at(0), at(series.length - 1), stopsAlong(series, at));
    return (
      <path
        data-area=""
        d={d}
        fill={fillOf(style)}
        fillOpacity={style.alpha}
        {...varying}
        {...dimming(style)}
      />
    );
  });
  return (
    <>
      {gradients.elements()}
      {areas}
    </>
  );
}

export const areaLayer: LayerDefinition = {
  name: "Area",
  stat: alignStat,
  geom: defineGeom<StrokeSettings & AreaShape>({
    ...AREA_GEOM,
    name: "area",
    keyGlyph: (props) => AreaKey({ ...props, options: { ...props.options, alphaFadeTo: props.style.alpha } }),
    draw: drawEvenAreas,
  }),
  position: "stack",
  defaults: (theme) => ({ color: theme.palette[0], alpha: 0.5 }),
  props: withAreaStat,
};
