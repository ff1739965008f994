// Every nesting of up to three wrappers, against the same question in SQL.
import { DuckDBInstance } from "@duckdb/node-api";
import fc from "fast-check";
import * as library from "react-pointless";
import { afterAll, expect, test } from "vitest";
import { marksOf } from "../support/marks";
import { runsOf } from "../support/runs";
import { relationOf, Tie } from "./sql/queries";

const SEED = Number(process.env.SEED ?? 20261220);
const HOUR = 3_600_000;

const database = await DuckDBInstance.create(":memory:", {
  threads: "1",
  autoinstall_known_extensions: "false",
});
const connection = await database.connect();
// Planning these nested queries well would take far longer than running them badly on forty rows.
await connection.run("PRAGMA disable_optimizer");
afterAll(() => database.closeSync());
const ask = async (sql) => (await connection.runAndReadAll(sql)).getRows();

/** Each zone with a week in which its clocks change. São Paulo's skipped midnight, and Lord Howe's move by half an hour. */
const CLOCK_CHANGES = [
  ["UTC", "2024-03-28"],
  ["Europe/Berlin", "2024-03-28"],
  ["America/New_York", "2024-10-30"],
  ["America/Sao_Paulo", "2018-10-30"],
  ["Australia/Lord_Howe", "2024-09-30"],
];
const SERIES = ["a", "b", "c", "e"];
const REDUCERS = ["sum", "mean", "median", "min", "max", "count", "first", "last", "p75"];
const sometimesNull = (values) => fc.option(values, { freq: 9 });
const dayOf = (start, days) => new Date(Date.parse(start) + 24 * HOUR * days).toISOString().slice(0, 10);

/** `isRaw` is whether the wrapper is the first that computes, and so sees the rows' own ids and second numbers. */
const PROPS = {
  Summarize: ({ isTime, isRaw, start, mayCover }) =>
    fc
      .tuple(
        fc.constantFrom(
          ...REDUCERS.map((reduce) => ({ reduce })),
          ...(isRaw
            ? [{ reduce: "distinct" }, { reduce: "distinct" }, { per: "d" }, { per: "d" }, { weight: "d" }]
            : []),
        ),
        fc.constantFrom(undefined, ...(isTime ? ["day", "day", "day", "week", "month", "quarter"] : [])),
        fc.constantFrom(
          undefined,
          undefined,
          [dayOf(start, -2), dayOf(start, 8)],
          [dayOf(start, 1), dayOf(start, 13)],
        ),
      )
      .map(([method, every, covers]) => ({
        ...method,
        every,
        covers: every && mayCover ? covers : undefined,
      })),
  Rolling: ({ isTime, isRaw }) =>
    fc.record({
      reduce: fc.constantFrom(...REDUCERS, ...(isRaw ? ["distinct"] : [])),
      window: fc.constantFrom(1, 2, 3, ...(isTime ? [{ days: 2 }, { days: 3 }] : [])),
      align: fc.constantFrom("end", "middle"),
    }),
  Cumulative: () => fc.constant({}),
  Relative: () =>
    fc.record({
      to: fc.constantFrom("first", "previous", "mean", "total", "total"),
      as: fc.constantFrom(undefined, "change", "ratio", "index", "difference"),
    }),
  Compare: () => fc.record({ shift: fc.constantFrom({ days: 3 }, { days: 5 }, { weeks: 1 }) }),
  Top: ({ isTime }) =>
    fc.record({
      n: fc.integer({ min: 1, max: 2 }),
      other: fc.constantFrom(undefined, "z", "z"),
      of: fc.constantFrom("color", ...(isTime ? [] : [undefined, undefined])),
    }),
};
const computes = (name) => name !== "Top" && name !== "Compare";

const chartsWith = (names) =>
  fc
    .tuple(names.includes("Compare") ? fc.constant(true) : fc.boolean(), fc.constantFrom(...CLOCK_CHANGES))
    .chain(([isTime, [zone, start]]) =>
      fc.record({
        isTime: fc.constant(isTime),
        zone: fc.constant(zone),
        start: fc.constant(start),
        props: fc.tuple(
          ...names.map((name, i) => {
            const before = names.slice(0, i);
            return PROPS[name]({
              isTime,
              start,
              isRaw: !before.some(computes),
              mayCover: before.every((each) => each === "Top"),
            });
          }),
        ),
        hasFacets: fc.boolean(),
        isWide: fc.constantFrom(false, false, true),
        isOnSecondAxis: fc.boolean(),
        groups: fc.constantFrom(1, 3, 4, 4),
        cells: fc.array(
          fc.record({
            // Every five hours comes to each hour of the day in turn. Few steps make for repeated x.
            step: sometimesNull(fc.nat(isTime ? 48 : 5)),
            panel: fc.constantFrom("left", "right"),
            group: fc.nat(3),
            v: sometimesNull(fc.integer({ min: -120, max: 400 }).map((quarters) => quarters / 4)),
            d: sometimesNull(fc.nat(9)),
            id: sometimesNull(fc.constantFrom("7", "007", "ann", "bob", "cy", "1e3", "1000")),
          }),
          { minLength: 20, maxLength: 45, size: "max" },
        ),
      }),
    );

/** A shift shorter than the periods around it is refused. */
function isRefused(wrappers) {
  const at = wrappers.findIndex(([name]) => name === "Compare");
  const every = wrappers.slice(0, Math.max(0, at)).findLast(([, props]) => props.every)?.[1].every;
  return !!every && every !== "day" && !(every === "week" && wrappers[at][1].shift.weeks);
}

function rawRelation(rows, field, { isTime, zone }) {
  const cell = (value) => (value === null ? "NULL" : typeof value === "string" ? `'${value}'` : value);
  const values = rows.map((row, ord) => `(${[row.panel, row.g, row.x, ord, row[field], row.d].map(cell)})`);
  const x = isTime ? `timezone('${zone}', to_timestamp(x::BIGINT / 1000))` : "x::VARCHAR";
  const v = field === "id" ? "hash(v) % 1000003 + CASE WHEN v IS NOT NULL THEN 0 END" : "v";
  const namesOf = (key) => [...new Set(rows.map((row) => row[key]))].filter((name) => name !== null);
  return {
    table: `SELECT panel, 0 AS copy, g, ${x} AS x, ord, (${v})::DOUBLE AS v, d::DOUBLE AS d FROM (VALUES ${values}) t(panel, g, x, ord, v, d)`,
    sql: "SELECT * FROM raw",
    names: { g: namesOf("g"), x: namesOf("x") },
  };
}

const inOrder = (marks) => marks.sort((a, b) => a[0].localeCompare(b[0]) || a[1] - b[1]);

async function check(names, given) {
  const { isTime, zone, start, cells, hasFacets, groups } = given;
  const wrappers = names.map((name, i) => [name, given.props[i]]);
  fc.pre(!isRefused(wrappers));
  const rows = cells.map(({ step, panel, group, ...values }) => ({
    x: step === null ? null : isTime ? Date.parse(start) + 5 * step * HOUR : `c${step}`,
    panel: hasFacets ? panel : "all",
    g: SERIES[group % groups],
    ...values,
  }));
  const field = wrappers.find(([name]) => computes(name))?.[1].reduce === "distinct" ? "id" : "v";
  // In wide rows each series is a field. SQL gets them as long ones.
  const fields = SERIES.slice(0, groups);
  const cellOf = (i, k) => rows[(i + 7 * k) % rows.length][field];
  const wide = rows.map((row, i) => ({
    ...row,
    ...Object.fromEntries(fields.map((g, k) => [g, cellOf(i, k)])),
  }));
  const long = wide.flatMap((row) => fields.map((g) => ({ ...row, g, [field]: row[g] })));
  const isWide = given.isWide && groups > 1 && wrappers[0][0] === "Summarize";
  const raw = rawRelation(isWide ? long : rows, field, given);
  await connection.run(`CREATE OR REPLACE TEMP TABLE raw AS ${raw.table}`);

  for (const layer of ["Line", "Area", "Bar"]) {
    const chart = { isTime, piles: layer !== "Line", isBar: layer === "Bar" };
    const sql = await relationOf(raw, wrappers, chart, ask).catch((error) => {
      fc.pre(!(error instanceof Tie));
      throw error;
    });
    const x = isTime ? `epoch_ms(timezone('${zone}', x))::VARCHAR` : "x";
    const answer = await ask(
      `SELECT concat_ws(' ', panel, g || CASE WHEN copy = 1 THEN ', Earlier' ELSE '' END, ${x}), v FROM (${sql}) WHERE v IS NOT NULL`,
    );
    // Several values at one x are each drawn by a line, but averaged by an area and piled up by bars.
    if (chart.piles && new Set(answer.map(([mark]) => mark)).size < answer.length) continue;

    const Layer = library[layer];
    const nested = [...wrappers, ...(given.isOnSecondAxis ? [["SecondAxis", {}]] : [])].reduceRight(
      (inner, [name, props]) => {
        const Wrapper = library[name];
        return <Wrapper {...props}>{inner}</Wrapper>;
      },
      <Layer />,
    );
    const { marks } = marksOf(
      {
        data: isWide ? wide : rows,
        mapping: isWide ? { x: "x", y: fields } : { x: "x", y: field, color: "g" },
        facet: { by: "panel" },
        timeZone: zone,
        xScale: isTime ? { type: "time" } : { sort: "name" },
      },
      nested,
    );
    const drawn = marks.map(({ panel, series, x, y }) => [`${panel} ${series} ${isTime ? +x : x}`, y]);
    const [own, expected] = [inOrder(drawn), inOrder(answer)];
    // Values that differ by rounding alone are shown as equal.
    const isNear = (a, b) => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b));
    const shown = own.map(([mark, value], i) => [
      mark,
      isNear(value, expected[i]?.[1]) ? expected[i][1] : value,
    ]);
    expect(shown.map(String), layer).toEqual(expected.map(String));
  }
}

const NAMES = Object.keys(PROPS);
const longer = (nestings) => nestings.flatMap((names) => NAMES.map((name) => [...names, name]));
const [ones, twos] = [longer([[]]), longer(longer([[]]))];
const NESTINGS = [...ones, ...twos, ...longer(twos)].filter(
  (names) => names.filter((name) => name === "Compare").length < 2,
);

test.each(NESTINGS.map((names, i) => [names.join(" around "), names, i]))(
  "%s gives what SQL gives",
  (_, names, i) =>
    fc.assert(
      fc.asyncProperty(chartsWith(names), (given) => check(names, given)),
      { seed: SEED + i, numRuns: runsOf([60, 8, 3][names.length - 1]), endOnFailure: true },
    ),
);
