"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import type { SegmentProps } from "../../layers/lines.js";
import { segmentLayer } from "../../layers/segment.js";
import { defineLayer } from "../defineLayer.js";

/** A straight line from (x, y) to (xEnd, yEnd) for each row. An end that is not given equals the start. */
export const Segment: LayerComponent<SegmentProps> = defineLayer(segmentLayer);
