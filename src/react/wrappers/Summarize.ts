"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { summarizeWrapper, type SummarizeProps } from "../../wrappers/summarize/summarize.js";
import { wrapperComponent } from "../wrapperComponent.js";

/** One mark for each x, or for each period or bin of x: the sum, mean or another summary of its rows. */
export const Summarize: WrapperComponent<SummarizeProps> = wrapperComponent(summarizeWrapper);
