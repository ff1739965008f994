export { Hover } from "./Hover.js";
export type { HoverProps } from "./hoverProps.js";
