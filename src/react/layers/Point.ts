"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import { pointLayer } from "../../layers/point.js";
import { defineLayer } from "../defineLayer.js";

/** A mark for each row. */
export const Point: LayerComponent = defineLayer(pointLayer);
