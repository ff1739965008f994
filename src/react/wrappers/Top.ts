"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { topWrapper, type TopProps } from "../../wrappers/top/top.js";
import { wrapperComponent } from "../wrapperComponent.js";

/** Keeps the categories with the highest totals, and merges or leaves out the rest. */
export const Top: WrapperComponent<TopProps> = wrapperComponent(topWrapper);
