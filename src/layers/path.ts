import type { LayerDefinition } from "../grammar/definitions/layer.js";
import { fullPathGeom } from "./lines.js";

export const pathLayer: LayerDefinition = { name: "Path", geom: fullPathGeom };
