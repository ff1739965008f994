export * from "../layers/index.js";
export { defineLayer } from "./defineLayer.js";
export * from "./layers.js";
export { Curve } from "./layers.js";
export { Plot, type PlotChildren, type PlotProps } from "./Plot.js";
export { renderToSvg } from "./renderToSvg.js";
export * from "./wrappers.js";
