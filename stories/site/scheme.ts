// Light or dark: the toolbar's choice, or else the system's. Both Storybook's frame and the pages within it ask here.
import { GLOBALS_UPDATED, SET_GLOBALS } from "storybook/internal/core-events";
import type { Channel } from "storybook/internal/channels";

export type Scheme = "light" | "dark";

const system = matchMedia("(prefers-color-scheme: dark)");

export function schemeOf(channel: Channel | undefined): Scheme {
  const [event] = channel?.last(GLOBALS_UPDATED) ?? channel?.last(SET_GLOBALS) ?? [];
  const chosen = event?.globals.page;
  if (chosen === "light" || chosen === "dark") return chosen;
  return system.matches ? "dark" : "light";
}

/** Calls `onChange` whenever the scheme may have changed. It returns the function that stops that. */
export function watchScheme(channel: Channel, onChange: () => void): () => void {
  // The channel records an event only after its listeners have run.
  const soon = (): void => queueMicrotask(onChange);
  const events = [SET_GLOBALS, GLOBALS_UPDATED];
  for (const event of events) channel.on(event, soon);
  system.addEventListener("change", soon);
  return () => {
    for (const event of events) channel.off(event, soon);
    system.removeEventListener("change", soon);
  };
}
