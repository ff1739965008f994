import type { LayerDefinition } from "../grammar/definitions/layer.js";
import { fullLineGeom } from "./lines.js";

export const lineLayer: LayerDefinition = { name: "Line", geom: fullLineGeom };
