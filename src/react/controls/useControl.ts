"use client";
import { useContext } from "react";
import { BLANK } from "../../compose/compose.js";
import { checkUnwrapped, CONTROL_COMPONENTS, CONTROLS } from "../../compose/controls.js";
import { invalidProp } from "../../core/error.js";
import { checkKeys } from "../../core/suggest.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { PanelContext, SlotContext, WrappingContext } from "../contexts.js";
import { PassContext } from "../discovery/probe.js";
import { outsidePlot, useReport } from "../useLayer.js";
import type { LiveControl } from "./stage.js";

/** The props of every control. */
export interface ControlProps<Value, Given = Value> {
  /** Makes it controlled: it then shows this, and keeps no value of its own. Default: it keeps its own. */
  value?: Given | undefined;
  /** Called with each new value that the user chooses, in this plot or in one that it is synced with. */
  onChange?: ((value: Value) => void) | undefined;
  /** Controls of one kind with the same `sync` share their value, in any plots. */
  sync?: string | undefined;
}

export function defineControl<Props>(
  name: string,
  component: object,
  control: LiveControl<Props>,
): LayerDefinition {
  CONTROL_COMPONENTS.add(component);
  const definition = { ...BLANK, name };
  // It is only ever given the props that its own component reports.
  CONTROLS.set(definition, control as LiveControl);
  return definition;
}

export function checkControlProps(
  name: string,
  props: ControlProps<never, unknown>,
  more: readonly string[] = [],
): void {
  checkKeys(name, props, ["value", "onChange", "sync", ...more]);
  const { onChange, sync } = props;
  if (onChange != null && typeof onChange !== "function")
    throw invalidProp(name, "onChange", onChange, "a function");
  if (sync != null && typeof sync !== "string")
    throw invalidProp(name, "sync", sync, 'a name that the controls share, such as "time"');
}

/** A plot renders its children once in each panel. Of a control, only the first panel's counts. */
export function useIsFirst(name: string): boolean {
  const pass = useContext(PassContext);
  const panel = useContext(PanelContext);
  const wrapping = useContext(WrappingContext);
  if (!pass && !panel) throw outsidePlot(name);
  checkUnwrapped(name, wrapping);
  return !!pass || !panel?.index;
}

/** Makes a control known to its plot. Keep the identity of `props`, as each new object costs a render. */
export function useControl(definition: LayerDefinition, props: object): void {
  const pass = useContext(PassContext);
  const element = { definition, props, slot: useContext(SlotContext) };
  pass?.add(element);
  useReport(pass ? undefined : element, []);
}
