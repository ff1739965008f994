"use client";
import { pathGeom } from "../draw/geoms/path.js";
import type { StrokeProps } from "../draw/geoms/stroke.js";
import { defineLayer } from "../react/defineLayer.js";
import type { LayerComponent } from "./elements/layerProps.js";

/** Joins each group's rows in the order they come. A missing x or y breaks the path. */
export const Path: LayerComponent<StrokeProps> = defineLayer({ name: "Path", geom: pathGeom });
