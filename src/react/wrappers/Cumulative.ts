"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { cumulativeWrapper, type CumulativeProps } from "../../wrappers/cumulative.js";
import { wrapperComponent } from "../wrapperComponent.js";

/** The running total of each series, in the order of x. */
export const Cumulative: WrapperComponent<CumulativeProps> = wrapperComponent(cumulativeWrapper);
