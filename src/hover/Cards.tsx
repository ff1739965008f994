"use client";
import { useEffect, useRef, type ReactElement } from "react";
import { attach, type Attached } from "./dom/attach.js";

/** The element that cards are drawn in. React leaves its content to the plain DOM code. */
export function Cards({ payload, inMarkup }: { payload: string; inMarkup: boolean }): ReactElement {
  const holder = useRef<SVGGElement>(null);
  const attached = useRef<Attached>(undefined);
  // New rows only replace the cards, so that the plot keeps the focus.
  useEffect(() => {
    attached.current = holder.current ? attach(holder.current) : undefined;
    return attached.current?.stop;
  }, []);
  useEffect(() => attached.current?.load(payload), [payload]);
  return <g ref={holder} data-hover={inMarkup ? payload : ""} />;
}
