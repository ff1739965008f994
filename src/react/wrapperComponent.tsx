"use client";

import { useContext, useMemo, type ReactNode } from "react";
import { LIVE_WRAPPERS } from "../compose/controls.js";
import { wrappingOf } from "../compose/wrapping.js";
import type { WrapperComponent } from "../layers/layerProps.js";
import type { Wrapper } from "../wrappers/step.js";
import { WrappingContext, ReportsContext } from "./contexts.js";
import { PassContext } from "./discovery/probe.js";
import { outsidePlot } from "./useLayer.js";

/** A component that tells the layers and hooks inside it, at any depth, which wrappers they are in. */
export function wrapperComponent<Props>(wrapper: Wrapper): WrapperComponent<Props> {
  function WrapperView(props: Props & { children?: ReactNode }): ReactNode {
    const outer = useContext(WrappingContext);
    const pass = useContext(PassContext);
    // Unlike the panel, this never changes. See `Slot` for why the parent of a boundary must not render needlessly.
    const reports = useContext(ReportsContext);
    if (!pass && !reports) throw outsidePlot(wrapper.name);
    const wrapping = useMemo(() => wrappingOf(wrapper, props, outer), [props, outer]);
    return <WrappingContext.Provider value={wrapping}>{props.children}</WrappingContext.Provider>;
  }
  const component = Object.assign(WrapperView, { displayName: wrapper.name });
  LIVE_WRAPPERS.add(component);
  return component;
}
