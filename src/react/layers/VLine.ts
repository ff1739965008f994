"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import { vLineLayer, type VLineProps } from "../../layers/rules/rules.js";
import { defineLayer } from "../defineLayer.js";

/** An upright line across each panel. It does not inherit the plot's mapping unless `inheritAes` is set. */
export const VLine: LayerComponent<VLineProps> = defineLayer(vLineLayer);
