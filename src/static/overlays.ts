// What other entries may add to a static plot. They register here, so that this entry imports none of their code.
import type { ReactElement, ReactNode } from "react";
import type { Figure } from "../layout/figure.js";
import type { Caller } from "./call.js";

/** Draws over the whole picture, once that is laid out. */
export type Overlay = (figure: Figure, caller: Caller) => ReactElement;

/** The components that stand for an overlay, each with the way to read its props. */
export const OVERLAYS = new WeakMap<object, (props: Record<string, unknown>) => Overlay>();

/** What `renderToSvg` writes in place of an element whose component runs in the browser. */
export const STAND_INS = new WeakMap<ReactElement, ReactNode>();
