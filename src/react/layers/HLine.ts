"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import { hLineLayer, type HLineProps } from "../../layers/rules/rules.js";
import { defineLayer } from "../defineLayer.js";

/** A level line across each panel. It does not inherit the plot's mapping unless `inheritAes` is set. */
export const HLine: LayerComponent<HLineProps> = defineLayer(hLineLayer);
