"use client";
import type { ReactElement, ReactNode, RefObject, SVGAttributes } from "react";
import { DEFAULT_LOCALE } from "../grammar/conventions/locale.js";
import type { Figure } from "../layout/figure.js";
import { fingerprint, idStart } from "../layout/text/fingerprint.js";
import { useBeforePaint } from "./beforePaint.js";
import type { Probe } from "./discovery/probe.js";
import { probedStep, type Given } from "./discovery/settle.js";

/** Whether a figure has text that `Intl` or a function of the user's may have written. */
function mayVary({ model: { plot, layers } }: Figure): boolean {
  const options: { format?: unknown }[] = [
    plot.x,
    plot.y,
    ...Object.values(plot.styles),
    ...layers.flatMap(({ spec }) => [spec.geomOptions, spec.ownOptions]),
  ];
  const { locale = DEFAULT_LOCALE } = plot.conventions;
  return locale !== DEFAULT_LOCALE || options.some(({ format }) => format && typeof format !== "string");
}

/** Whether anything in a document, or in its open shadow roots, fits a selector. */
function holds(root: ParentNode, selector: string): boolean {
  return (
    !!root.querySelector(selector) ||
    Array.from(root.querySelectorAll("*")).some(({ shadowRoot }) => shadowRoot && holds(shadowRoot, selector))
  );
}

function serverWroteOtherwise({ cache, idScope }: Given, figure: Figure): boolean {
  if (holds(document, `#${cache.run(fingerprint, cache, figure, idScope)}`)) return false;
  // Markup in a closed shadow root or an iframe cannot be found, so there it is enough that it may differ.
  return holds(document, `desc[id^="${idStart(idScope)}"]`) || mayVary(figure);
}

interface RootProps {
  svg: RefObject<SVGSVGElement | null>;
  attributes: SVGAttributes<SVGSVGElement>;
  given: Given;
  probe: Probe | undefined;
  /** Renders the plot again. */
  redraw: () => void;
  children: ReactNode;
}

/**
 * The `<svg>`. It renders after the probe, and so knows the figure. If the server wrote other text, the content is
 * left unhydrated, or React would throw away the whole page's; a render that draws it anew follows before paint.
 */
export function Root({ svg, attributes, given, probe, redraw, children }: RootProps): ReactElement {
  const differs =
    given.phase === "hydration" &&
    !!probe &&
    serverWroteOtherwise(given, probedStep(given, probe.result).listing.figure);
  useBeforePaint(() => {
    if (differs) redraw();
  }, [differs, redraw]);
  return differs ? (
    <svg ref={svg} {...attributes} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: "" }} />
  ) : (
    <svg ref={svg} {...attributes}>
      {children}
    </svg>
  );
}
