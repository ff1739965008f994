// Plays the random histories of the unit tests on the installed React, and prints its version if all pass.
import assert from "node:assert";
import fc from "fast-check";
import { JSDOM } from "jsdom";

const { window } = new JSDOM("", { pretendToBeVisual: true });
const { document, navigator, MutationObserver, getComputedStyle } = window;
const globals = { window, document, navigator, MutationObserver, getComputedStyle };
for (const [name, value] of Object.entries(globals)) Object.defineProperty(globalThis, name, { value });
const complaints = [];
// With a DOM at hand, React 18's server renderer meets layout effects, and says that it will not run them.
console.error = (...parts) =>
  /useLayoutEffect does nothing/.test(parts[0]) || complaints.push(parts.join(" "));

const { version } = await import("react");
const { histories, play } = await import("./model.js");
for (const strict of [false, true]) {
  const property = fc.asyncProperty(histories, (history) => play(history, strict, assert.deepStrictEqual));
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 20261220),
    numRuns: Number(process.env.RUNS ?? 100),
  });
}
assert.deepStrictEqual(complaints, []);
console.log(version);
