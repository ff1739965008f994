"use client";

import { gridlineLayer, type GridlineProps } from "../../layers/gridline.js";
import type { LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";

/** An axis's grid lines again, over the layers before it. */
export const Gridline: LayerComponent<GridlineProps> = defineLayer(gridlineLayer);
