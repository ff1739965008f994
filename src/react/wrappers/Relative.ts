"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { relativeWrapper, type RelativeProps } from "../../wrappers/relative.js";
import { defineWrapper } from "../defineWrapper.js";

/** Each value against a base, such as its series' first: as a change, a share, an index or a difference. */
export const Relative: WrapperComponent<RelativeProps> = defineWrapper(relativeWrapper);
