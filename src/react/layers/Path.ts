"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import type { PathProps } from "../../layers/lines.js";
import { pathLayer } from "../../layers/path.js";
import { defineLayer } from "../defineLayer.js";

/** Joins each group's rows in the order they come. A missing x or y breaks the path. */
export const Path: LayerComponent<PathProps> = defineLayer(pathLayer);
