export { attachHover } from "./attachHover.js";
