import type { LayerDefinition } from "../grammar/definitions/layer.js";
import { fadingSegmentGeom } from "./lines.js";

export const segmentLayer: LayerDefinition = { name: "Segment", geom: fadingSegmentGeom };
