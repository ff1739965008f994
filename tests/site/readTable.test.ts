import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { elementOf } from "../../stories/playground/chart";
import { firstChart } from "../../stories/playground/data/firstChart";
import { readFile } from "../../stories/playground/data/readFile";
import { readTable } from "../../stories/playground/data/readTable";

const ROWS = [
  { city: "Köln", n: "1,5" },
  { city: "Bonn", n: "2" },
];

test.each([
  ["commas", 'city,n\nKöln,"1,5"\nBonn,2'],
  ["semicolons", "city;n\nKöln;1,5\nBonn;2\n"],
  ["a spreadsheet's cells", "city\tn\r\nKöln\t1,5\r\nBonn\t2\r\n"],
  ["bars, and old Mac line ends", "city|n\rKöln|1,5\rBonn|2"],
  ["a byte-order mark before a quoted name", '\ufeff"city";"n"\nKöln;1,5\nBonn;2'],
  ["Excel's line that names the separator", "sep=;\ncity;n\nKöln;1,5\nBonn;2"],
  ["empty lines, and separators at the ends", "\ncity; n;\n;;\nKöln;1,5;\n\nBonn;2;\n"],
  ["JSON rows", JSON.stringify(ROWS, null, 2)],
  ["JSON Lines", ROWS.map((row) => JSON.stringify(row)).join("\n")],
  ["JSON columns", '{ "city": ["Köln", "Bonn"], "n": ["1,5", "2"] }'],
  ["JSON lists under a header", '[["city", "n"], ["Köln", "1,5"], ["Bonn", "2"]]'],
  ["rows as in code", '// Cities\n[{ city: "Köln", n: "1,5" }, { city: "Bonn", n: "2" },]'],
  ["a fenced block", "```csv\ncity;n\nKöln;1,5\nBonn;2\n```\n"],
  ["JSON rows in an envelope", JSON.stringify({ data: ROWS })],
])("%s give the same rows, with no note", (_, text) =>
  expect(readTable(text)).toEqual({ rows: ROWS, fields: ["city", "n"], notes: [] }),
);

test.each([
  ["Sales, 2024\n\na;b\n1;2\n3;4", ["a", "b"], 'Left out 1 line above the header, from "Sales, 2024".'],
  ["# By hand, in May\na,b\n1,2", ["a", "b"], 'Left out 1 line above the header, from "# By hand".'],
  ["a,a,a 2\n1,2,3", ["a", "a 3", "a 2"], 'A further column "a" is called "a 3" here.'],
  ["a,b\n1\n2,3", ["a", "b"], "1 row had fewer cells than the header. The rest are empty."],
  ["a,b\nx,1\nTotal,1", ["a", "b"], expect.stringContaining("looks like a total")],
  ["a,b\n,kg\nx,1\ny,2\nz,3", ["a", "b"], expect.stringContaining("holds units")],
  ["1,2\n3,4", ["1", "2"], "The first line is taken for the fields' names, though it has only numbers."],
  ['{ "n": 1, "rows": [{ "a": 1 }] }', ["a"], 'The rows are those under "rows". The rest is left out.'],
])("%j is read with a note", (text, fields, note) =>
  expect(readTable(text)).toMatchObject({ fields, notes: [note] }),
);

test.each([
  [",a\nx,1", [{ "column 1": "x", a: "1" }]],
  ["[id],a.b\n007,1", [{ "[id]": "007", "a.b": "1" }]],
  ["a\n1\n2", [{ a: "1" }, { a: "2" }]],
  ['a,b\n"x\ny",2', [{ a: "x\ny", b: "2" }]],
  ['[{ "a": { "b": 1 } }, { "c": null }]', [{ "a.b": 1 }, { c: null }]],
])("%j keeps its names and cells", (text, rows) =>
  expect(readTable(text)).toMatchObject({ rows, notes: [] }),
);

test.each([
  ["a,b\n1,2\nSmith, J.,3", "Row 2 has 3 cells, but the header has 2."],
  ['a,b\n1,2\n"x,3\n4,5', "A quote in line 3 is not closed"],
  ["a,b", "There are no rows under the first line"],
  ['[{ "a": 1 },', "This starts like JSON, but is none: invalid end of input at 1:13."],
  ["[]", "The JSON has no rows."],
  ["[1, 2]", "The JSON has no rows."],
  ['{ "a": [1, 2], "b": [1] }', "lists of one length"],
  [" \n", "The file is empty."],
])("%j is refused", (text, message) => expect(() => readTable(text)).toThrow(message));

const CSV = "city;n\nKöln;1,5\nBonn;2";

test.each([
  ["UTF-8", Buffer.from(`\ufeff${CSV}`), 0],
  ["UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le"), 0],
  ["UTF-16, big end first", Buffer.from(`\ufeff${CSV}`, "utf16le").swap16(), 0],
  ["Windows-1252", Buffer.from(CSV, "latin1"), 1],
])("a file in %s keeps its letters", async (_, bytes, notes) => {
  const table = await readFile(new Blob([bytes]));
  expect(table.rows).toEqual(ROWS);
  expect(table.notes).toHaveLength(notes);
});

test("a workbook is refused", () =>
  expect(readFile(new Blob([Buffer.from("504b030414000000", "hex")]))).rejects.toThrow(
    "Save a spreadsheet as CSV",
  ));

const names = Array.from({ length: 30 }, (_, i) => `n${i},${i}`).join("\n");

test.each([
  ["day,n\n2024-01-01,1\n2024-01-02,3", { x: "day", y: "n" }, "line"],
  [
    "day,shop,n\n1 Mar 2024,a,1\n1 Mar 2024,b,2\n2 Mar 2024,a,3\n2 Mar 2024,b,4",
    { x: "day", y: "n", color: "shop" },
    "line",
  ],
  ["shop,n,m\na,$1,2\nb,$2,3", { x: "shop", y: "n" }, "bar"],
  [`shop,n\n${names}`, { x: "shop", y: "n" }, "bar"],
  ["shop\na\nb\na", { x: "shop" }, "bar"],
  ["a,b\n1,2\n3,4", { x: "a", y: "b" }, "point"],
  ["a\n1\n2", { x: "a" }, "histogram"],
])("the first chart of %j maps %j", (text, mapping, layer) => {
  const chart = firstChart(readTable(text));
  expect(chart.props.mapping).toEqual(mapping);
  expect(renderToStaticMarkup(elementOf(chart))).toContain(`data-layer="${layer}"`);
});
