"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import { textLayer, type TextProps } from "../../layers/text.js";
import { defineLayer } from "../defineLayer.js";

/** Writes each row's `label` at its x and y. */
export const Text: LayerComponent<TextProps> = defineLayer(textLayer);
