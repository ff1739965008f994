// What DuckDB sends for tests/fixtures/duckdb.sql, as each of the two Arrow libraries reads it.
import * as flechette from "@uwdata/flechette";
import * as arrow from "apache-arrow";
import { readFileSync } from "node:fs";
import { Point } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, render } from "../support/draw";

const bytes = new Uint8Array(readFileSync("tests/fixtures/duckdb.arrow"));
const picture = (data, props) => draw(data, <Point />, props).markup.replace(/rp-\w+/g, "");

/** The rows that the query gives. */
const plain = [1, 2, 3].map((n) => {
  const day = `2024-03-0${1 + n}`;
  const until = n < 3 ? day : null;
  const price = [19.99, 39.98, 59.97][n - 1];
  return {
    n,
    until,
    zoned: until && new Date(until),
    nanos: until,
    day: until,
    price,
    list: [10 * n, 20 * n],
    pair: [n, 2 * n],
    sale: { day, price, count: n },
    plan: { until, n },
    items: [{ price: 1.5 * n }],
    sums: { net: 2.5 * n },
  };
});

describe.each([
  ["apache-arrow", arrow.tableFromIPC(bytes)],
  ["flechette", flechette.tableFromIPC(bytes)],
  [
    "flechette with its exact types",
    flechette.tableFromIPC(bytes, { useBigInt: true, useDate: true, useDecimalInt: true, useMap: true }),
  ],
])("%s", (_, table) => {
  const timeZone = "America/New_York";

  test.each([
    "price",
    "list.1",
    "pair.1",
    "sale.day",
    "sale.price",
    "sale.count",
    "plan.n",
    "items.0.price",
    "sums.net",
  ])("%s is drawn as from plain rows", (y) => {
    const props = { mapping: { x: "n", y }, timeZone };
    expect(picture(table, props)).toBe(picture(plain, props));
  });

  test.each(["until", "zoned", "nanos", "day", "plan.until"])("an infinite %s is a missing value", (y) => {
    const props = { mapping: { x: "n", y }, timeZone, warns: ["removed-rows"] };
    expect(picture(table, props)).toBe(picture(plain, props));
  });

  test("a function gets plain cells", () => {
    const props = { mapping: { x: "n", y: (row) => row.sale.price + row.list[0] + row.items.length } };
    expect(picture(table, props)).toBe(picture(plain, props));
  });

  test.each([
    ["wait", /"wait"\) is an Arrow INTERVAL.* epoch\(wait\) \/ 60/],
    ["sale.wait", /is an Arrow INTERVAL/],
    ["opens", /"opens"\) is an Arrow TIME.* epoch\(opens\) \/ 3600/],
  ])("%s is refused with the cast that helps", (field, message) => {
    for (const props of [
      { mapping: { y: field } },
      { mapping: { y: "n", color: field } },
      { tooltip: [field] },
    ]) {
      const error = refusal(table, <Point />, { ...props, mapping: { x: "n", y: "n", ...props.mapping } });
      expect(error).toMatchObject({ code: "invalid-data", message: expect.stringMatching(message) });
    }
  });

  test("so is an interval that a function hands on", () => {
    expect(refusal(table, <Point />, { mapping: { x: "n", y: (row) => row.wait } }).message).toContain(
      "interval",
    );
  });

  test("a column that is not used is never read", () => {
    const read = new Set();
    const watched = {
      numRows: table.numRows,
      schema: table.schema,
      getChild: (name) => read.add(name) && table.getChild(name),
    };
    render(watched, <Point />, {
      mapping: { x: "N", y: "sale.price", color: (row) => row.price > 20 },
      facet: { by: "n" },
    });
    expect([...read].sort()).toEqual(["n", "price", "sale"]);
  });
});

test("durations are numbers, with a warning that names their unit", () => {
  const table = new arrow.Table({
    x: arrow.vectorFromArray([1, 2]),
    y: arrow.vectorFromArray([5000n, 9000n], new arrow.DurationMicrosecond()),
  });
  const { dots, warnings } = draw(table, <Point />, { warns: ["assumed-unit"] });
  expect(dots().map(([, y]) => Math.round(y))).toEqual([5000, 9000]);
  expect(warnings[0].message).toContain("microseconds");
});

test("Dates in a table keep their instants if their column has a zone", () => {
  const rows = ["2024-07-01T12:00Z", "2024-07-01T18:00Z"].map((time, y) => ({ x: new Date(time), y }));
  const table = new arrow.Table({
    x: arrow.vectorFromArray(
      rows.map(({ x }) => x),
      new arrow.TimestampMillisecond("UTC"),
    ),
    y: arrow.vectorFromArray([0, 1]),
  });
  const props = { timeZone: "America/New_York" };
  expect(picture(table, props)).toBe(picture(rows, props));
  expect(draw(arrow.tableFromJSON(rows), <Point />, props).description()).toContain(
    "first 0 at Jul 1, 2024, 12:00",
  );
});
