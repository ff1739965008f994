"use client";

import { useRef } from "react";
import { Bar, exportChart, Plot } from "react-pointless";

// Seattle. Source: NOAA.
const rain = { year: [2012, 2013, 2014, 2015], mm: [1226, 828, 1233, 1139] };

export default function Download() {
  const plot = useRef<SVGSVGElement>(null);
  async function save() {
    const href = URL.createObjectURL(await exportChart(plot.current, { type: "png" }));
    Object.assign(document.createElement("a"), { href, download: "rain.png" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return (
    <>
      <Plot ref={plot} data={rain} mapping={{ x: "year", y: "mm" }} title="Rain" height={240}>
        <Bar label />
      </Plot>
      <button onClick={save}>Download</button>
    </>
  );
}
