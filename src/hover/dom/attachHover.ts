import { invalidProp } from "../../core/error.js";
import { attach } from "./attach.js";

/**
 * Shows the cards of every static plot with a `<Hover />` in `root`, and returns a function that undoes it. Call it
 * again for plots that are added later: those that it knows already are left as they are.
 */
export function attachHover(root: ParentNode = document): () => void {
  if (typeof root?.querySelectorAll !== "function")
    throw invalidProp("attachHover", "root", root, "the document, or an element that holds the plots");
  const stops = Array.from(root.querySelectorAll<SVGGElement>("svg > g[data-hover]"), (holder) => {
    const payload = holder.getAttribute("data-hover");
    // It is empty in a Server Component's page, where React attaches it.
    if (!payload) return undefined;
    const attached = attach(holder);
    attached?.load(payload);
    return attached?.stop;
  });
  return () => stops.splice(0).forEach((stop) => stop?.());
}
