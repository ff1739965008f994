import * as arrow from "apache-arrow";
import { Bar, Line, Point, Text } from "react-pointless";
import { expect, test, vi } from "vitest";
import { draw, render } from "../support/draw";

const withoutIds = (markup) => markup.replace(/rp-[\w-]+/g, "");

/** A vector of DECIMAL(18, scale), from whole numbers of its least unit. */
function decimals(units, scale) {
  const words = (unit) =>
    Uint32Array.from([0n, 32n, 64n, 96n], (by) => Number(BigInt.asUintN(32, BigInt(unit) >> by)));
  return arrow.vectorFromArray(
    units.map((unit) => (unit === null ? null : words(unit))),
    new arrow.Decimal(scale, 18, 128),
  );
}

const TIMES = ["2024-03-01T00:00", "2024-03-01T09:30", "2024-03-02T17:00", "2024-03-05T01:00"];
const plain = {
  int: [1, 2, null, 4],
  big: [5e9, 6e9, 7e9, -8e9],
  float: [0.5, null, 2.5, 1],
  half: [0.5, 1.5, 2, 4],
  price: [19.99, -0.05, null, 123456789012.34],
  at: TIMES.map((time) => new Date(`${time}Z`)),
  nanos: TIMES.map((time) => new Date(`${time}Z`)),
  naive: TIMES,
  day: ["2024-03-01", "2024-03-02", null, "2024-03-05"],
  shop: ["North", "South", null, "North"],
  name: ["a", "b", "c", "d"],
  open: [true, false, true, null],
};
const rows = plain.int.map((_, i) =>
  Object.fromEntries(Object.entries(plain).map(([name, cells]) => [name, cells[i]])),
);
const vector = arrow.vectorFromArray;
const made = new arrow.Table({
  int: vector(plain.int, new arrow.Int32()),
  big: vector(plain.big.map(BigInt), new arrow.Int64()),
  float: vector(plain.float, new arrow.Float64()),
  half: vector(plain.half, new arrow.Float16()),
  price: decimals([1999, -5, null, 12345678901234], 2),
  at: vector(plain.at, new arrow.TimestampMicrosecond("UTC")),
  nanos: vector(plain.at, new arrow.TimestampNanosecond("Asia/Tokyo")),
  naive: vector(plain.at, new arrow.TimestampMicrosecond()),
  day: vector(
    plain.day.map((day) => day && new Date(day)),
    new arrow.DateDay(),
  ),
  shop: vector(plain.shop, new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32())),
  name: vector(plain.name, new arrow.Utf8()),
  open: vector(plain.open, new arrow.Bool()),
});
// As a database sends it: over the wire, and in more than one batch.
const table = arrow.tableFromIPC(arrow.tableToIPC(made));
const inBatches = table.slice(0, 1).concat(table.slice(1));

test.each(Object.keys(plain))("%s draws as in plain rows, with the same warnings", (field) => {
  for (const timeZone of ["UTC", "America/New_York"]) {
    const [expected, ...found] = [rows, table, inBatches, table.batches[0]].map((data) => {
      const { markup, warnings } = render(data, <Point />, {
        timeZone,
        mapping: { x: field, y: "half", color: "shop" },
      });
      return [withoutIds(markup), warnings];
    });
    expect(found).toEqual([expected, expected, expected]);
  }
});

test("functions get plain rows, and a layer may have a table of its own", () => {
  const label = ({ price, big, at }) => `${price} ${big} ${at.getUTCHours()}`;
  const chart = draw(undefined, <Text data={table.slice(0, 2)} mapping={{ label }} />, {
    mapping: { x: "int", y: "half" },
  });
  expect(chart.texts("[data-layer=text] text")).toEqual(["19.99 5000000000 0", "-0.05 6000000000 9"]);
});

test("a table with no rows is an empty chart", () => {
  const [ofTable, ofRows] = [table.slice(0, 0), []].map((data) =>
    draw(data, <Bar />, { mapping: { x: "shop", y: "price" } }),
  );
  expect(withoutIds(ofTable.markup)).toBe(withoutIds(ofRows.markup));
});

test("decimals that were taken out of their table warn", () => {
  const mapping = { x: "name", y: "price" };
  const { warnings } = draw(table.slice(0, 2).toArray(), <Point />, {
    mapping,
    warns: ["unscaled-decimals"],
  });
  expect(warnings[0].message).toMatch(
    /^y \("price"\) holds Arrow decimals such as 1999, whose scale is unknown/,
  );
});

test("a million floats are read without making rows", () => {
  const x = Float64Array.from({ length: 1e6 }, (_, i) => i);
  const y = x.map((i) => Math.sin(i / 1e4));
  const large = arrow.tableFromArrays({ x, y });
  // Each row that is made would read this column, which no mapping names.
  const unused = { type: new arrow.Utf8(), get: vi.fn(() => "") };
  const watched = {
    numRows: large.numRows,
    schema: { fields: [...large.schema.fields, { name: "unused" }] },
    getChild: (name) => large.getChild(name) ?? unused,
  };
  expect(withoutIds(draw(watched, <Line />).markup)).toBe(withoutIds(draw({ x, y }, <Line />).markup));
  expect(unused.get).not.toHaveBeenCalled();
});
