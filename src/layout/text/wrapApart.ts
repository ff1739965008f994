import { groupBy } from "../../core/lists.js";
import type { Wrapped } from "./measure.js";

/** How many characters all of some texts start with, up to the last break between words or parts of a path. */
function sharedStart([first, ...others]: readonly string[]): number {
  let length = 0;
  while (length < first.length && others.every((text) => text[length] === first[length])) length++;
  const start = first.slice(0, length);
  // Cutting within a word is the last resort, and never splits a surrogate pair.
  return (/^.*[\s/_.=:-](?=.{0,12}$)/su.exec(start)?.[0] ?? start.replace(/[\ud800-\udbff]$/, "")).length;
}

/** Wraps each text. Those that would be cut to the same words lose the start that they share instead. */
export function wrapApart(texts: readonly string[], wrap: (text: string) => Wrapped): Wrapped[] {
  const all = texts.map((text) => wrap(text));
  const cut = [...all.keys()].filter((i) => all[i].full !== undefined);
  for (const alike of groupBy(cut, (i) => all[i].lines.join("")).values()) {
    const own = alike.map((i) => texts[i]);
    const start = new Set(own).size > 1 ? sharedStart(own) : 0;
    if (start < 2) continue;
    const rests = wrapApart(
      own.map((text) => `…${text.slice(start)}`),
      wrap,
    );
    alike.forEach((i, k) => (all[i] = { ...rests[k], full: texts[i] }));
  }
  return all;
}
