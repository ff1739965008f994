import fc from "fast-check";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { RUNS } from "./runs";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220), numRuns: RUNS });

// A warning from the library or from React that a test did not ask for fails that test.
let logged;
beforeEach(() => {
  logged = [];
  for (const method of ["warn", "error"]) {
    vi.spyOn(console, method).mockImplementation((...parts) => logged.push(parts.join(" ")));
  }
});
afterEach(async () => {
  if (typeof document !== "undefined") {
    (await import("@testing-library/react")).cleanup();
    // visx leaves an <svg> in the page to measure text with, and the next file shares this page.
    document.getElementById("__react_svg_text_measurement_id")?.parentNode.remove();
  }
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  expect(logged).toEqual([]);
});
