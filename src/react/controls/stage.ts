import type { ComponentType, RefObject } from "react";
import type { Control } from "../../compose/controls.js";
import type { EntryControl } from "../../draw/frame/legends.js";
import type { Model } from "../../grammar/model.js";
import type { PlotProps } from "../../grammar/spec/plotProps.js";
import type { Figure } from "../../layout/figure.js";
import type { Targets } from "../../layout/pointing/targets.js";
import type { Clicks } from "../../dom/events.js";
import type { Pointed } from "../../layout/pointing/pointable.js";

/** What the plot itself brings to its interaction. */
export interface InteractionProps extends Pick<PlotProps, "tooltip" | "onPointClick"> {
  svg: RefObject<SVGSVGElement | null>;
  clicks: Clicks;
}

/** All that lies over the picture is given this. */
export interface Stage extends Omit<InteractionProps, "onPointClick"> {
  /** What a click, a tap or Enter does with a mark, if anything. */
  activate: ((mark: Pointed, event: MouseEvent | KeyboardEvent) => void) | undefined;
  figure: Figure;
  /** The names of the plot's controls. */
  controls: readonly string[];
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
  /** What it does with a mark that is clicked. */
  activate?(props: Props, mark: Pointed, event: MouseEvent | KeyboardEvent): void;
  legendEntry?(props: Props): EntryControl;
}
