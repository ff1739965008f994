import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { Line, Pointless } from "react-pointless";
import { expect, test } from "vitest";
import { refusal, render } from "../support/draw";

const clean = readFileSync("tests/fixtures/economics.csv", "utf8").trimEnd();
const layers = [<Line key="line" />, <Pointless key="marks" location={["minimum", "maximum"]} />];
const props = { mapping: { x: "date", y: "value" }, facet: { by: "variable", columns: 1, scales: "free-y" } };
const parse = (text, options?) => Papa.parse(text, { header: true, ...options }).data;
const chart = (data, more?) => render(data, layers, { ...props, ...more });
const expected = chart(parse(clean)).markup;

const dates = (pattern) => clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, pattern);
const european = (text) => text.replaceAll(",", ";").replace(/(;\d+)\.(\d+)$/gm, "$1,$2");
const padded = clean.replaceAll(",", " , ").replace(/^.*/, "date,variable,value");

test.each([
  ["semicolons and decimal commas", european(clean)],
  ["those, and dotted dates", european(dates("$3.$2.$1"))],
  ["padded cells", padded],
  ["a byte-order mark and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
  ["tabs", clean.replaceAll(",", "\t")],
  ["grouped thousands", clean.replace(/,(\d+)(\d{3}(\.\d+)?)$/gm, ',"$1,$2"')],
  ["a padded header", clean.replace("date,variable,", "date , variable , ")],
  ["an upper-case header", clean.replace(/^.*/, (header) => header.toUpperCase())],
  ["full-width digits", clean.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit])],
  ["midnight added to dates", dates("$& 00:00:00")],
])("%s give the same chart", (_, text) => {
  for (const dynamicTyping of [false, true])
    expect(chart(parse(text, { dynamicTyping }))).toEqual({ markup: expected, warnings: [] });
});

test("empty rows give the same chart, and are counted", () => {
  const { markup, warnings } = chart(parse(`${clean.replace("\n1980-01-01", "\n\n,,\n1980-01-01")}\n`));
  expect(markup).toBe(expected);
  expect(warnings.map(({ message }) => message)).toEqual(
    Array(2).fill("Removed 3 rows with missing values."),
  );
});

test("day-first dates, all on the 1st, are refused until a locale settles them", () => {
  const data = parse(dates("$3/$2/$1"));
  expect(refusal(data, layers, props)).toMatchObject({
    code: "ambiguous-value",
    message: expect.stringMatching(
      /x \("date"\) holds "01\/07\/1967", which could be 1967-01-07 or 1967-07-01.*locale/,
    ),
  });
  expect(chart(data, { locale: "en-GB" })).toEqual(chart(parse(clean), { locale: "en-GB" }));
});

test.each([
  ["a title line", parse(`US economy\n${clean}`), /Row index 0 .* skip the title lines/],
  [
    "a title line with empty cells",
    parse(`US economy,,\n,,\n${clean}`),
    /Row index 1 .* skip the title lines/,
  ],
  ["UTF-16 read as UTF-8", parse(Buffer.from(`\ufeff${clean}`, "utf16le").toString()), /UTF-16/],
  ["the wrong delimiter", parse(european(clean), { delimiter: "," }), /delimiter/],
])("%s is named as the cause", (_, data, cause) => {
  expect(refusal(data, layers, props)).toMatchObject({
    code: "unknown-field",
    message: expect.stringMatching(cause),
  });
});

test("dates from a spreadsheet give the same chart with their epoch, and a warning that names it without", () => {
  const data = parse(clean.replace(/\d{4}-\d\d-\d\d/g, (date) => Date.parse(date) / 86_400_000 + 25_569));
  expect(chart(data, { xScale: { epoch: "excel" } })).toEqual({ markup: expected, warnings: [] });
  for (const xScale of [{ type: "time" }, undefined]) {
    expect(chart(data, { xScale }).warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('epoch to "excel"'),
    ]);
  }
});

test("a legacy encoding read as UTF-8 is named as the cause, in a cell and in the header", () => {
  const misread = (text) => parse(Buffer.from(text, "latin1").toString());
  const { warnings } = chart(misread(clean.replaceAll("pop,", "Bevölkerung,")));
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining("Windows-1252")]);
  const mapping = { x: "date", y: "Größe" };
  expect(refusal(misread(clean.replace("value", "Größe")), layers, { mapping }).message).toContain(
    "Windows-1252",
  );
});
