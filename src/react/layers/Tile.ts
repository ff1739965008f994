"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { tileLayer, type TileProps } from "../../layers/tile/tile.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A heat map: a cell at each x and y, coloured by `fill` or by the count of its rows. */
export const Tile: LayerComponent<TileProps> = defineLayer(tileLayer);

/** Each group's cells in this panel, in pixels: between `sides(i)`, and from `base(i)` to `yEnd(i)`. */
export function useTile<Row extends object = Untyped>(props?: HookProps<TileProps, Row>): readonly Series[] {
  return useLayer(Tile, props);
}
