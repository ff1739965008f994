import { invalidProp } from "../../core/error.js";
import { FORMAT } from "../payload.js";
import { attach } from "./attach.js";

/**
 * Shows the cards of every static plot with a `<Hover />` in `root`, and returns a function that undoes it. Call it
 * again for plots that are added later: those that it knows already are left as they are.
 */
export function attachHover(root: ParentNode = document): () => void {
  if (typeof root?.querySelectorAll !== "function")
    throw invalidProp("attachHover", "root", root, "the document, or an element that holds the plots");
  // This leaves out a page's own attributes, other formats, and a Server Component's plots, which React attaches.
  const holders = root.querySelectorAll<SVGGElement>(`g[data-hover^="[${FORMAT},"]`);
  const stops = Array.from(holders, (holder) => {
    const attached = attach(holder);
    attached?.load(holder.getAttribute("data-hover") ?? "");
    return attached?.stop;
  });
  return () => stops.splice(0).forEach((stop) => stop?.());
}
