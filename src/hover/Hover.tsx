import type { ReactNode } from "react";
import { kindOf } from "../compose/componentTypes.js";
import { invalidProp, PlotError } from "../core/error.js";
import { checkKeys } from "../core/suggest.js";
import { checkTooltip } from "../layout/pointing/checkTooltip.js";
import { OVERLAYS, STAND_INS, type Overlay } from "../static/overlays.js";
import { Cards } from "./Cards.js";
import type { HoverProps } from "./hoverProps.js";
import { writePayload } from "./write/writePayload.js";

function overlayOf(props: HoverProps): Overlay {
  checkKeys("Hover", props, ["sync", "tooltip"]);
  const { sync, tooltip } = props;
  if (sync != null && typeof sync !== "string")
    throw invalidProp("Hover", "sync", sync, 'a name that the plots share, such as "time"');
  if (sync != null && tooltip)
    throw invalidProp("Hover", "tooltip", tooltip, "either sync, which moves a crosshair, or tooltip");
  return (figure, caller) => {
    checkTooltip(
      "Hover",
      tooltip,
      figure.model.plot,
      "true, or an array of field names or of { field, label, format }",
    );
    const payload = writePayload(figure, props, caller);
    // A Server Component's page holds the props of a client component anyway, so its markup need not repeat them.
    const cards = <Cards payload={payload} inMarkup={kindOf(Cards) !== "client.reference"} />;
    STAND_INS.set(cards, <g data-hover={payload} />);
    return cards;
  };
}

/** Lets people read values off a static plot, by pointer, finger or keyboard, for a few kilobytes of script. */
export const Hover: (props: HoverProps) => ReactNode = () => {
  // A static plot reads its props, so it is rendered only where it does not belong.
  throw new PlotError(
    "outside-plot",
    "Hover",
    'It must be among the children of the <Plot> of "react-pointless/static". In a live plot, use <Crosshair /> from "react-pointless".',
  );
};

OVERLAYS.set(Hover, overlayOf);
