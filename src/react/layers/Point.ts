"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import { pointLayer } from "../../layers/point.js";
import { layerComponent } from "../layerComponent.js";

/** A mark for each row. */
export const Point: LayerComponent = layerComponent(pointLayer);
