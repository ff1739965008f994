import { segmentGeom } from "../draw/geoms/segment.js";
import type { LayerDefinition } from "../grammar/definitions.js";

export const segmentLayer: LayerDefinition = { name: "Segment", geom: segmentGeom };
