import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import * as main from "react-pointless";
import * as staticEntry from "react-pointless/static";
import { expect, test } from "vitest";
import { inspect, parse } from "../support/draw";
import { runsOf } from "../support/runs";
import { byHand, REDUCERS } from "./byHand";

/** Each zone with a week in which its clocks change. São Paulo's skipped midnight, and Lord Howe's move by half an hour. */
const CLOCK_CHANGES = [
  ["UTC", "2024-03-28"],
  ["Europe/Berlin", "2024-03-28"],
  ["America/New_York", "2024-10-30"],
  ["America/Sao_Paulo", "2018-10-30"],
  ["Australia/Lord_Howe", "2024-09-30"],
];
const HOUR = 3_600_000;
const sometimesNull = (values) => fc.option(values, { freq: 9 });
const reduce = fc.constantFrom(...Object.keys(REDUCERS));

const PROPS = {
  Summarize: (isTime) =>
    fc.record({
      reduce,
      every: fc.constantFrom(undefined, ...(isTime ? ["day", "day", "week", "month", "quarter"] : [])),
    }),
  Rolling: (isTime) =>
    fc.record({
      reduce,
      window: fc.constantFrom(1, 2, 3, ...(isTime ? [{ days: 2 }, { days: 3 }] : [])),
      align: fc.constantFrom("end", "middle"),
    }),
  Cumulative: () => fc.constant({}),
  Top: () => fc.record({ n: fc.integer({ min: 1, max: 3 }), other: fc.constantFrom(undefined, "z") }),
  SecondAxis: () => fc.constant({ label: null }),
};

const chartsWith = (names) =>
  fc.boolean().chain((isTime) =>
    fc.record({
      isTime: fc.constant(isTime),
      props: fc.tuple(...names.map((name) => PROPS[name](isTime))),
      layer: fc.constantFrom("Bar", "Line", "Point"),
      along: fc.constantFrom("x", ...(names.includes("SecondAxis") ? [] : ["y"])),
      isWide: isTime && names.includes("Top") ? fc.constant(false) : fc.boolean(),
      hasFacets: fc.boolean(),
      isLog: fc.boolean(),
      change: fc.constantFrom(...CLOCK_CHANGES),
      cells: fc.array(
        fc.record({
          // Every five hours comes to each hour of the day in turn.
          step: sometimesNull(fc.nat(isTime ? 48 : 5)),
          panel: fc.constantFrom("left", "right"),
          group: fc.constantFrom("a", "b", "c"),
          u: sometimesNull(fc.integer({ min: 1, max: 99 })),
          v: sometimesNull(fc.integer({ min: 1, max: 99 })),
        }),
        { minLength: 12, maxLength: 45, size: "max" },
      ),
    }),
  );

function rowsOf({ cells, isTime, isWide, hasFacets, change }) {
  const placeOf = (step) => (isTime ? Date.parse(change[1]) + 5 * step * HOUR : `c${step}`);
  return cells.map(({ step, panel, group, u, v }) => ({
    place: step === null ? null : placeOf(step),
    panel: hasFacets ? panel : "all",
    group: isWide ? "all" : group,
    u,
    v,
  }));
}

/** The chart with its layers in `wrappers`, drawn from `own` rows if those are given. */
function markupOf(entry, given, wrappers, own?) {
  const { along, isTime, isWide, isLog, hasFacets, layer, change } = given;
  const across = along === "x" ? "y" : "x";
  const [Layer, { Plot }] = [entry[layer], entry];
  const type = isLog ? "log" : "linear";
  const children = wrappers.reduceRight(
    (inner, [name, props]) => {
      const Wrapper = entry[name];
      return (
        <Wrapper {...props} {...(name === "SecondAxis" && { type })}>
          {inner}
        </Wrapper>
      );
    },
    <Layer data={own} orientation={layer === "Point" ? undefined : along} />,
  );
  const warnings = [];
  const markup = renderToStaticMarkup(
    <Plot
      data={rowsOf(given)}
      mapping={{ [along]: "place", [across]: isWide ? ["u", "v"] : "u", color: isWide ? null : "group" }}
      facet={hasFacets ? { by: "panel" } : undefined}
      timeZone={change[0]}
      colorScale={isWide ? undefined : { domain: ["a", "b", "c", "z"] }}
      legend="none"
      margin={80}
      {...{
        // An axis of periods has ticks of its own.
        [`${along}Scale`]: {
          label: null,
          axis: !given.props.some(({ every }) => every),
          ...(isTime ? { type: "time" } : { sort: "name" }),
        },
        [`${across}Scale`]: { label: null, type },
      }}
      onWarning={(warning) => warnings.push(warning)}
    >
      {children}
    </Plot>,
  );
  return { markup, warnings };
}

/** Every tick and shape, in an order that does not hang on which was drawn first. */
function pictureOf(markup) {
  const chart = inspect(parse(markup));
  return chart.all("[data-panel]").map((panel) =>
    [...panel.querySelectorAll("[data-axis] text, [data-bar], [data-layer] circle, [data-layer=line] path")]
      .map((node) => {
        const color =
          node.closest("[stroke]")?.getAttribute("stroke") ?? node.closest("[fill]").getAttribute("fill");
        const numbers = ["x", "y", "width", "height", "cx", "cy", "d"].flatMap(
          (name) => node.getAttribute(name)?.match(/-?[\d.]+/g) ?? [],
        );
        return [node.tagName, color, node.textContent, ...numbers.map(Number)];
      })
      .sort((a, b) => a.join().localeCompare(b.join(), "en", { numeric: true })),
  );
}

const within = (value) =>
  Array.isArray(value) ? value.map(within) : typeof value === "number" ? expect.closeTo(value, 1) : value;
const NAMES = Object.keys(PROPS);
const NESTINGS = [
  ...NAMES.map((name) => [name]),
  ...NAMES.flatMap((outer) => NAMES.map((inner) => [outer, inner])),
  // What Top makes of computed values hangs on the rows behind them, which `likeSql.test.tsx` follows.
].filter(([outer, inner]) => inner !== "Top" || outer === "Top" || outer === "SecondAxis");

test.each(NESTINGS.map((names) => [names.join(" around "), names]))(
  "%s draws what rows computed by hand draw, from both entries",
  (_, names) =>
    fc.assert(
      fc.property(chartsWith(names), (given) => {
        const { isTime, isWide, layer, change } = given;
        const wrappers = names.map((name, i) => [name, given.props[i]]);
        const table = { rows: rowsOf(given), fields: isWide ? ["u", "v"] : ["u"] };
        const expected = byHand(table, wrappers, {
          isTime,
          zone: change[0],
          piles: layer === "Bar",
          isJoined: layer === "Line",
        });
        fc.pre(expected.some(({ u }) => u > 0));

        const { markup, warnings } = markupOf(main, given, wrappers);
        const plain = markupOf(
          main,
          given,
          wrappers.filter(([name]) => name === "SecondAxis"),
          names.every((name) => name === "SecondAxis") ? undefined : expected,
        );
        expect(pictureOf(markup)).toEqual(within(pictureOf(plain.markup)));
        const withoutIds = (text) => text.replace(/rp-\w+/g, "");
        expect(withoutIds(markupOf(staticEntry, given, wrappers).markup)).toBe(withoutIds(markup));

        // A log scale removes the zeros of empty periods too.
        if (given.isLog) return;
        const lacking = table.rows.filter((row) =>
          ["place", ...table.fields].some((field) => row[field] === null),
        ).length;
        const removed = warnings
          .filter(({ code }) => code === "removed-rows")
          .map(({ message }) => parseInt(message.slice(8)));
        expect(removed).toEqual(lacking ? [lacking] : []);
      }),
      { numRuns: runsOf(8), endOnFailure: true },
    ),
);
