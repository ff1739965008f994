"use client";
import { useEffect, useMemo, type ReactElement } from "react";
import type { Compose } from "../../compose/compose.js";
import { CONTROLS, isOperable } from "../../compose/controls.js";
import type { Listing } from "../../compose/listing.js";
import type { Model } from "../../grammar/model.js";
import { Targets } from "../../layout/pointing/targets.js";
import { ringForKeyboardOnly } from "../../dom/focusRing.js";
import { Interaction } from "./Interaction.js";
import type { InteractionProps, LiveControl, Stage } from "./stage.js";
import { pointOf } from "../../layout/pointing/point.js";
import { useHandCursor } from "./useHandCursor.js";

/** A plot's controls, with the props that each has reported. */
export function controlsOf({
  elements,
}: Listing): (LiveControl & { element: Listing["elements"][number] })[] {
  return elements.filter(isOperable).map((element) => ({ ...CONTROLS.get(element.definition), element }));
}

interface OverlayProps extends InteractionProps {
  listing: Listing;
  compose: Compose;
  isLive: boolean;
}

export function Overlay({ listing, compose, onPointClick, ...given }: OverlayProps): ReactElement {
  const { figure, elements } = listing;
  const { svg } = given;
  const targets = useMemo(() => new Targets(figure), [figure]);
  useEffect(() => (svg.current ? ringForKeyboardOnly(svg.current) : undefined), [svg]);

  // Buttons go on top of the card, so that they can always be seen.
  const controls = controlsOf(listing).sort((a, b) => Number(!!b.points) - Number(!!a.points));
  const isClickable = !!onPointClick || controls.some((control) => control.activate);
  const activate: Stage["activate"] = (mark, event) => {
    for (const control of controls) control.activate?.(control.element.props, mark, event);
    onPointClick?.(pointOf(figure, mark), event);
  };
  const stage = {
    ...given,
    figure,
    targets,
    controls: controls.map(({ element }) => element.definition.name),
    activate: isClickable ? activate : undefined,
    whole: () => figure.model,
  };
  useHandCursor(svg, isClickable && figure);

  return (
    <>
      {(given.tooltip || isClickable) && !controls.some(({ points }) => points) && <Interaction {...stage} />}
      {controls.map(({ View, element }, i) => {
        const whole = (): Model => compose.model(elements.filter((other) => other !== element));
        const { name } = element.definition;
        const isFirst = controls.findIndex((other) => other.element.definition.name === name) === i;
        return View && isFirst && <View key={name} {...stage} whole={whole} own={element.props} />;
      })}
    </>
  );
}
