"use client";
import { useEffect, useMemo, type ComponentType, type ReactElement, type RefObject } from "react";
import type { Compose } from "../../compose/compose.js";
import { CONTROLS, type Control } from "../../compose/controls.js";
import type { Listing } from "../../compose/listing.js";
import type { EntryControl } from "../../draw/frame/legends.js";
import type { Model } from "../../grammar/pipeline.js";
import type { PlotProps } from "../../grammar/spec/plotProps.js";
import type { Figure } from "../../layout/figure.js";
import { Targets } from "../../layout/pointing/targets.js";
import type { Clicks } from "./events.js";
import { ringForKeyboardOnly } from "./focusRing.js";
import { Interaction } from "./Interaction.js";

/** What the plot itself brings to its interaction. */
export interface InteractionProps extends Pick<PlotProps, "tooltip" | "onPointClick"> {
  svg: RefObject<SVGSVGElement | null>;
  clicks: Clicks;
}

/** All that lies over the picture is given this. */
export interface Stage extends InteractionProps {
  figure: Figure;
  targets: Targets;
  /** False on the server and during hydration. */
  isLive: boolean;
  /** The model as it would be without the control that asks. */
  whole: () => Model;
}

export interface LiveControl<Props = object> extends Control<Props> {
  /** What it draws over the picture. With one, the plot takes the keyboard. */
  View?: ComponentType<Stage & { own: Props }>;
  /** Whether it stands in for the plot's own tooltip. */
  points?: boolean;
  legendEntry?(props: Props): EntryControl;
}

/** A plot's controls, with the props that each has reported. */
export function controlsOf({
  elements,
}: Listing): (LiveControl & { element: Listing["elements"][number] })[] {
  return elements.flatMap((element) => {
    const control = CONTROLS.get(element.definition);
    return control ? [{ ...control, element }] : [];
  });
}

interface OverlayProps extends InteractionProps {
  listing: Listing;
  compose: Compose;
  isLive: boolean;
}

export function Overlay({ listing, compose, ...given }: OverlayProps): ReactElement {
  const { figure, elements } = listing;
  const { svg } = given;
  const targets = useMemo(() => new Targets(figure), [figure]);
  useEffect(() => (svg.current ? ringForKeyboardOnly(svg.current) : undefined), [svg]);
  const stage = { ...given, figure, targets, whole: () => figure.model };
  // Buttons go on top of the card, so that they can always be seen.
  const controls = controlsOf(listing).sort((a, b) => Number(!!b.points) - Number(!!a.points));
  return (
    <>
      {(given.tooltip || given.onPointClick) && !controls.some(({ points }) => points) && (
        <Interaction {...stage} />
      )}
      {controls.map(({ View, element }, i) => {
        const whole = (): Model => compose.model(elements.filter((other) => other !== element));
        const { name } = element.definition;
        const isFirst = controls.findIndex((other) => other.element.definition.name === name) === i;
        return View && isFirst && <View key={name} {...stage} whole={whole} own={element.props} />;
      })}
    </>
  );
}
