import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readColumn } from "../../src/grammar/read/readColumn";

const read = (cells, { role = "any", locale = undefined, timeZone = "UTC" } = {}) =>
  readColumn(
    cells.map((v) => ({ v, other: 1 })),
    "v",
    role,
    { locale, timeZone },
  );

function numbers(cells, options?) {
  const { kind, values, note, doubt } = read(cells, options);
  expect([kind, note ?? doubt?.error]).toEqual(["number", undefined]);
  return [...values];
}

function times(cells, options?) {
  const { kind, values, note, doubt } = read(cells, options);
  expect([kind, note ?? doubt?.error]).toEqual(["time", undefined]);
  return Array.from(
    values,
    (value) => new Date(value).toJSON()?.replace(/T00:00:00.000Z|:00.000Z/, "") ?? null,
  );
}

describe("numbers", () => {
  test("come as numbers, bigints, text and decimal objects", () => {
    expect(numbers([1, 2n, " 12.5 ", "1e3", "−4", "+.5", { toString: () => "7.25" }])).toEqual([
      1, 2, 12.5, 1000, -4, 0.5, 7.25,
    ]);
  });

  test("what is missing is never 0", () => {
    const missing = [
      null,
      undefined,
      NaN,
      Infinity,
      -Infinity,
      new Date(NaN),
      "",
      " ",
      "NA",
      "N/A",
      "null",
      "-",
    ];
    expect(numbers([1, ...missing])).toEqual([1, ...missing.map(() => NaN)]);
    expect(read(missing).kind).toBe("empty");
  });

  test.each([
    [
      ["1,234.5", "2,000"],
      [1234.5, 2000],
    ],
    [
      ["1.234,5", "2.000"],
      [1234.5, 2000],
    ],
    [
      ["1,5", "1,234"],
      [1.5, 1.234],
    ],
    [["0,123"], [0.123]],
    [
      ["1,234,567", "1,234"],
      [1234567, 1234],
    ],
    [
      ["1\u202f234,5", "12\u00a0000"],
      [1234.5, 12000],
    ],
    [
      ["1'234.5", "12,34,567"],
      [1234.5, 1234567],
    ],
    [
      ["1.234", "2.500"],
      [1.234, 2.5],
    ],
  ])("%j follow the one convention that fits", (cells, expected) => expect(numbers(cells)).toEqual(expected));

  test("if two conventions fit, only an explicit locale decides", () => {
    expect(read(["1,234", "5"]).doubt.error).toMatch(/"1,234", which could be 1234 or 1.234/);
    expect(numbers(["1,234"], { locale: "en-US" })).toEqual([1234]);
    expect(numbers(["1,234"], { locale: "de-DE" })).toEqual([1.234]);
    expect(numbers(["1.234"], { locale: "de-DE" })).toEqual([1234]);
    expect(numbers(["1.5"], { locale: "de-DE" })).toEqual([1.5]);
  });

  test("clashing conventions are not mixed", () => {
    expect(read(["1.5", "2,5"]).doubt.error).toMatch("different conventions");
    expect(read(["1.5", "2.5", "3,5"]).note.text).toContain('"3,5" at row index 2');
  });

  test("a few unreadable cells are missing, and the first is quoted with its row", () => {
    const { values, note } = read(["1", "2", "oops", "4", "0x10", true, "7"]);
    expect([...values]).toEqual([1, 2, NaN, 4, NaN, NaN, 7]);
    expect(note).toEqual({
      code: "unreadable-values",
      text: expect.stringMatching(/3 cells.*"oops" at row index 2/),
    });
  });
});

describe("times", () => {
  test.for([
    "2024-03-01",
    " 2024-03-01 ",
    "2024-03",
    "2024/03/01",
    "2024-3-1",
    "1 Mar 2024",
    "01-MAR-2024",
    "March 1, 2024",
    "Mar 2024",
    "01.03.2024",
    "2024-03-01 00:00",
    "2024-03-01T01:00:00+01:00",
    "2024-02-29 19:00:00-05",
    "Fri, 01 Mar 2024 00:00:00 GMT",
    "2024-03-01 12:00 AM",
    new Date(Date.UTC(2024, 2, 1)),
  ])("%o is 1 March", (cell) => expect(times([cell])).toEqual(["2024-03-01"]));

  test("any ISO instant comes back exactly", () => {
    const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    fc.assert(fc.property(dates, (date) => read([date.toISOString()]).values[0] === +date));
  });

  test("without an offset they are in the plot's zone, across summer time", () => {
    const cells = [
      "2024-03-01",
      "2024-07-01 12:00",
      "2024-03-10T02:30:00",
      "2024-11-03T01:30:00",
      "2024-07-01T12:00:00Z",
    ];
    expect(times(cells, { timeZone: "America/Los_Angeles" })).toEqual([
      "2024-03-01T08:00",
      "2024-07-01T19:00",
      "2024-03-10T10:30",
      "2024-11-03T08:30",
      "2024-07-01T12:00",
    ]);
    expect(times(["2024-03-01"], { timeZone: "Asia/Kolkata" })).toEqual(["2024-02-29T18:30"]);
  });

  test("the column says whether the day or the month comes first", () => {
    expect(times(["31/01/2024", "01/02/2024"])).toEqual(["2024-01-31", "2024-02-01"]);
    expect(times(["01/31/2024", "01/02/2024 3:30 PM"])).toEqual(["2024-01-31", "2024-01-02T15:30"]);
    expect(read(["01/02/2024"]).doubt.error).toMatch(
      /"01\/02\/2024", which could be 2024-01-02 or 2024-02-01/,
    );
    expect(times(["01/02/2024"], { locale: "en-GB" })).toEqual(["2024-02-01"]);
    expect(times(["01/02/2024"], { locale: "en-US" })).toEqual(["2024-01-02"]);
  });

  test.for(["2023-02-29", "2024-13-01", "2024-01-01T25:00:00", "2024-01-0x", "2024-01-01T00:00:00.1x1"])(
    "%s is unreadable, not rolled over",
    (cell) => {
      expect(read(["2024-01-01", "2024-01-02", cell]).note.code).toBe("unreadable-values");
    },
  );

  test("numbers are times only where times are asked for", () => {
    expect(times([86_400_000, "172800000", "2024"], { role: "time" })).toEqual([
      "1970-01-02",
      "1970-01-03",
      "2024-01-01",
    ]);
  });
});

describe("categories", () => {
  test("keep their order, lose their padding, and keep NA as a name", () => {
    const { levels, values } = read(["Feb", " Jan ", "NA", "Jan", true, null]);
    expect([levels, [...values]]).toEqual([
      ["Feb", "Jan", "NA", "true", "(missing)"],
      [0, 1, 2, 1, 3, 4],
    ]);
  });

  test("are the same however an accent is encoded", () => {
    expect(read(["caf\u00e9", "cafe\u0301"]).levels).toEqual(["café"]);
  });

  test("numeric text stays categories for a colour, but numbers do not", () => {
    expect([read(["4", "6"], { role: "color" }).levels, read([4, 6], { role: "color" }).kind]).toEqual([
      ["4", "6"],
      "number",
    ]);
  });

  test.each([
    [["$5", "€6"], "looks-like-numbers"],
    [["12%", "0.3"], "looks-like-numbers"],
    [["1/7/67", "1/8/67"], "looks-like-dates"],
    [["Q1", "Q2"], undefined],
  ])("%j are categories, warning %s", (cells, code) => {
    expect([read(cells).kind, read(cells).note?.code]).toEqual(["category", code]);
  });

  test("an object is refused rather than shown as [object Object]", () => {
    expect(() => read([{ a: 1 }])).toThrow("{a: 1} at row index 0");
  });
});
