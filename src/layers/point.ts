"use client";
import { pointGeom } from "../draw/geoms/point.js";
import { defineLayer } from "../react/defineLayer.js";
import type { LayerComponent } from "./elements/layerProps.js";

/** A mark for each row. */
export const Point: LayerComponent = defineLayer({ name: "Point", geom: pointGeom });
