"use client";

import type { WrapperComponent } from "../../layers/layerProps.js";
import { secondAxisWrapper, type SecondAxisProps } from "../../wrappers/secondAxis/secondAxis.js";
import { wrapperComponent } from "../wrapperComponent.js";

/** Gives its layers a y scale of their own, with its axis on the right. */
export const SecondAxis: WrapperComponent<SecondAxisProps> = wrapperComponent(secondAxisWrapper);
