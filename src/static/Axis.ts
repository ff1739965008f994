import type { ReactNode } from "react";
import { axisDefinition } from "../visx/axis.js";
import type { AxisProps } from "../visx/axisProps.js";
import { defineLayer } from "./defineLayer.js";

/** Draws a scale's axis with visx, in place of the plot's own: on any side, and with ticks of your own making. */
export const Axis: (props: AxisProps) => ReactNode = defineLayer<AxisProps>(axisDefinition);
