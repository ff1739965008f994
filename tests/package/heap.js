// Prints how many bytes the heap grows over 10,000 renders. --keep-rows leaks on purpose, to show that it would be seen.
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { Catenary, Line, Plot, Pointless } from "../../dist/index.js";

const kept = [];
const Chain = () => h(Catenary, { sag: 1 });

function heapAfter(from, count) {
  for (let n = from; n < from + count; n++) {
    const data = [0, 1, 2].map((i) => ({
      x: new Date(n * 1e9 + i * 1e8).toISOString(),
      y: n * i,
      g: `series ${n}`,
    }));
    if (process.argv.includes("--keep-rows")) kept.push(data);
    const props = {
      data,
      mapping: { x: "x", y: "y", color: "g" },
      title: `Chart ${n}`,
      timeZone: "Europe/Berlin",
    };
    renderToString(h(Plot, props, h(Line), h(Chain), h(Pointless, { label: true })));
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
}

// V8 goes on compiling for about 8,000 renders, and that code is on the heap too.
const warm = heapAfter(0, 10_000);
console.log(heapAfter(10_000, 10_000) - warm);
