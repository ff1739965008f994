"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { cumulativeWrapper, type CumulativeProps } from "../../wrappers/cumulative.js";
import { defineWrapper } from "../defineWrapper.js";

/** The running total of each series, in the order of x. */
export const Cumulative: WrapperComponent<CumulativeProps> = defineWrapper(cumulativeWrapper);
