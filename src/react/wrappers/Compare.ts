"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { compareWrapper, type CompareProps } from "../../wrappers/compare/compare.js";
import { wrapperComponent } from "../wrapperComponent.js";

/** Draws its layers a second time from earlier rows, such as last year's, moved forward to the time shown. */
export const Compare: WrapperComponent<CompareProps> = wrapperComponent(compareWrapper);
