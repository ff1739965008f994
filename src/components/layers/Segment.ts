"use client";
import { segmentGeom } from "../../geoms/segment.js";
import type { StrokeProps } from "../../geoms/stroke.js";
import { defineLayer } from "../defineLayer.js";
import type { LayerComponent } from "../layerProps.js";

/** A straight line from (x, y) to (xEnd, yEnd) for each row. An end that is not given equals the start. */
export const Segment: LayerComponent<StrokeProps> = defineLayer({ name: "Segment", geom: segmentGeom });
