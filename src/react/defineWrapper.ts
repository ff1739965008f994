"use client";

import type { WrapperComponent } from "../layers/layerProps.js";
import type { WrapperDefinition } from "../wrappers/custom/definition.js";
import { wrapperOfDefinition } from "../wrappers/custom/wrapper.js";
import { wrapperComponent } from "./wrapperComponent.js";

/** Makes a wrapper's component of its definition. `Props` types the props that its options take. */
export function defineWrapper<Settings extends object = object, Props = Partial<Settings>>(
  definition: WrapperDefinition<Settings>,
): WrapperComponent<Props> {
  return wrapperComponent(wrapperOfDefinition(definition));
}
