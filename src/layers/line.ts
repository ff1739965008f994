import type { LayerDefinition } from "../grammar/definitions.js";
import { fullLineGeom } from "./lines.js";

export const lineLayer: LayerDefinition = { name: "Line", geom: fullLineGeom };
