"use client";
import { pathGeom } from "../../geoms/path.js";
import type { StrokeProps } from "../../geoms/stroke.js";
import { defineLayer } from "../defineLayer.js";
import type { LayerComponent } from "../layerProps.js";

/** Joins each group's rows in the order they come. A missing x or y breaks the path. */
export const Path: LayerComponent<StrokeProps> = defineLayer({ name: "Path", geom: pathGeom });
