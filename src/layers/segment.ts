"use client";
import { segmentGeom } from "../draw/geoms/segment.js";
import type { StrokeProps } from "../draw/geoms/stroke.js";
import { defineLayer } from "../react/defineLayer.js";
import type { LayerComponent } from "./elements/layerProps.js";

/** A straight line from (x, y) to (xEnd, yEnd) for each row. An end that is not given equals the start. */
export const Segment: LayerComponent<StrokeProps> = defineLayer({ name: "Segment", geom: segmentGeom });
