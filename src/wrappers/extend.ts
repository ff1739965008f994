// What a wrapper is written with, beside the core. The package exports all of it.
export { choiceOption } from "../core/options.js";
export type { WrapperContext, WrapperDefinition, WrapperSeries } from "./custom/definition.js";
