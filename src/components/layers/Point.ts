"use client";
import { pointGeom } from "../../geoms/point.js";
import { defineLayer } from "../defineLayer.js";
import type { LayerComponent } from "../layerProps.js";

/** A mark for each row. */
export const Point: LayerComponent = defineLayer({ name: "Point", geom: pointGeom });
