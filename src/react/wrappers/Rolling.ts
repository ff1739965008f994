"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { rollingWrapper, type RollingProps } from "../../wrappers/rolling/rolling.js";
import { wrapperComponent } from "../wrapperComponent.js";

/** Each value from a window of its series, such as the mean of the last seven days. */
export const Rolling: WrapperComponent<RollingProps> = wrapperComponent(rollingWrapper);
