import { hasSharedPlaces } from "../../controls/slices.js";
import { distinctItems } from "../../core/lists.js";
import { summarise } from "../../core/summary.js";
import { interactiveAttributes } from "../../draw/frame/root.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Figure } from "../../layout/figure.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { isTooSmall } from "../../layout/pointing/cardBox.js";
import { POINTER_SLACK } from "../../layout/pointing/pointable.js";
import { hasSeries } from "../../layout/text/describe.js";
import type { Caller } from "../../static/call.js";
import type { HoverProps } from "../hoverProps.js";
import { FORMAT, type Payload, type Rectangle } from "../payload.js";
import { writeCrosshair } from "./crosshair.js";
import { attributesOf, Drawings } from "./drawings.js";
import { writeMarks } from "./marks.js";
import { pack } from "./pack.js";

/** Whether a layer's marks follow each other along an axis, as those of lines, areas and bars do. */
function runsAlong({ spec: { rules, geom }, marks }: Layer): boolean {
  if (rules.ordered) return true;
  const isPath = geom.joins === "rows" && !geom.aesthetics.includes("fill");
  return isPath && distinctItems(marks).every(({ own, along }) => summarise(own[along]).ascending);
}

function needsCrosshair({ model }: Figure, { sync, tooltip }: HoverProps): boolean {
  const layers = model.layers.filter(
    (layer) => layer.spec.interactive && hasSeries(layer) && hasSharedPlaces(layer),
  );
  if (tooltip || sync != null) return !tooltip && layers.length > 0;
  // A trend leaves the choice to the points under it, and a box's numbers are named only on its own card.
  const ofRows = layers.filter(({ spec }) => !spec.rules.summarises);
  return (ofRows.length ? ofRows : layers.filter(({ spec }) => !spec.geom.boxes)).some(runsAlong);
}

/** All that the browser needs to show a figure's cards. */
export function writePayload(figure: Figure, props: HoverProps, caller: Caller): string {
  const { plot } = figure.model;
  const { tooltip } = props;
  const isCrosshair = needsCrosshair(figure, props);
  const sync = isCrosshair ? (props.sync ?? null) : null;
  const drawings = new Drawings(figure, caller);
  const readouts = isCrosshair
    ? writeCrosshair(figure, drawings, sync !== null)
    : writeMarks(figure, drawings, typeof tooltip === "object" ? (tooltip ?? undefined) : undefined);
  const gained = Object.entries(interactiveAttributes(plot, figure.width)).filter(
    ([name]) => !(name in plot.svgProps),
  );
  const panels = figure.panels.map(({ panel }): Rectangle => {
    const { x, y, width, height } = roundBox(panel.box, POINTER_SLACK);
    return [x, y, width, height];
  });
  const attributes = attributesOf(Object.fromEntries(gained));
  const payload: Payload = [
    FORMAT,
    attributes,
    panels,
    pack(drawings.keys),
    readouts,
    sync,
    isTooSmall(figure),
  ];
  return JSON.stringify(payload);
}
