"use client";
import type { LayerComponent } from "../../layers/layerProps.js";
import { textLayer, type TextProps } from "../../layers/text.js";
import { layerComponent } from "../layerComponent.js";

/** Writes each row's `label` at its x and y. */
export const Text: LayerComponent<TextProps> = layerComponent(textLayer);
