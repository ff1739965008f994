"use client";
import { startTransition, useSyncExternalStore, useTransition } from "react";

/** Where a render takes place: on a server, in a browser that takes over the server's markup, or after that. */
export type Phase = "server" | "hydration" | "browser";

const subscribeToNothing = (): (() => void) => () => undefined;
const zero = (): number => 0;

export function usePhase(): Phase {
  // React asks for the server's snapshot during the call. It equals the browser's, or hydration would be followed
  // by an urgent render.
  let asked = false;
  // eslint-disable-next-line react-hooks/immutability
  useSyncExternalStore(subscribeToNothing, zero, () => ((asked = true), 0));
  // A server may have a DOM, as tests do. But it cannot start transitions, and has one stub for all of them.
  const [[, one], [, another]] = [useTransition(), useTransition()];
  return !asked ? "browser" : typeof document === "undefined" || one === another ? "server" : "hydration";
}

/**
 * Runs an update that follows a commit of this `phase`. A `<Suspense>` inside the plot hydrates after the plot,
 * and React 18 throws its markup away if an urgent update comes first.
 */
export function updateAfter(phase: Phase, update: () => void): void {
  if (phase === "hydration") startTransition(update);
  else update();
}
