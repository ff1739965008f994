// Reads every label back as a person would, and compares that with where its tick stands.
import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { Plot, Point } from "react-pointless/static";
import { expect, test } from "vitest";
import { vertices } from "../support/geometry";

function axisOf(axis, ends, scale, props) {
  let panel;
  const warnings = [];
  const markup = renderToStaticMarkup(
    <Plot
      data={ends.map((value, other) => ({ value, other }))}
      mapping={axis === "x" ? { x: "value", y: "other" } : { x: "other", y: "value" }}
      onWarning={({ code }) => warnings.push(code)}
      {...{ [`${axis}Scale`]: scale, ...props }}
    >
      <Point />
      {(given) => void (panel = given)}
    </Plot>,
  );
  const [, group] = new RegExp(`data-axis="${axis}">(.*?)</g>`, "s").exec(markup);
  const labels = [...group.matchAll(/<text.*?>(.*?)<\/text>/gs)].map(([, text]) =>
    text.replace(/<.*?>/g, ""),
  );
  const grid = vertices(new RegExp(`data-grid="${axis}" d="(.*?)"`).exec(markup)?.[1] ?? "");
  const pixels = grid.filter((_, i) => i % 2).map((point) => point[axis === "x" ? 0 : 1]);
  return { labels, pixels, warnings, toPixel: panel[`${axis}Scale`] };
}

/** `room` is the pixels in which two labels surely fit. */
function expectTrue({ labels, pixels, toPixel }, values, room) {
  const [low, high] = [...toPixel.range].sort((a, b) => a - b);
  expect(labels.length).toBeGreaterThanOrEqual(high - low > room ? 2 : 0);
  pixels.forEach((pixel, i) => {
    expect(pixel, `${labels[i]} is in the domain`).toSatisfy((at) => at >= low - 0.01 && at <= high + 0.01);
    const distance = Math.min(...[values[i]].flat().map((value) => Math.abs(toPixel(value) - pixel)));
    expect(distance, `${labels[i]} among ${labels.join(" | ")}`).toBeLessThanOrEqual(0.5);
  });
}

const size = fc.record({
  width: fc.integer({ min: 200, max: 1400 }),
  height: fc.integer({ min: 90, max: 700 }),
});
const anyAxis = fc.constantFrom("x", "y");
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((count) => count / 1000);
const runs = { numRuns: 2 * fc.readConfigureGlobal().numRuns };

const FACTORS = {
  "%": 0.01,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  B: 1e9,
  G: 1e9,
  T: 1e12,
  m: 1e-3,
  µ: 1e-6,
  n: 1e-9,
  p: 1e-12,
  "": 1,
};
function readNumber(label) {
  const [, number, suffix] = /^(.*\d)(\D?)$/.exec(label.replace(/[$€,]/g, "").replace("−", "-"));
  return number * FACTORS[suffix];
}

test("on a scale of numbers", () => {
  const format = fc.constantFrom(
    ...[undefined, undefined, "d", ",.0f", "$,.2f", ".0%", ".1%", ".1s", "$.2~s", ".2r", ".0e", ".2g"],
    ...[{ notation: "compact" }, { style: "percent" }, { style: "currency", currency: "EUR" }],
    (value) => value.toFixed(1),
  );
  const type = fc.constantFrom("linear", "linear", "log", "sqrt");
  const domain = fc.record({
    power: between(-4, 10),
    spread: between(-4, 3),
    negative: fc.boolean(),
    whole: fc.boolean(),
  });
  const property = fc.property(
    anyAxis,
    type,
    domain,
    format,
    size,
    (axis, type, { power, spread, negative, whole }, format, size) => {
      const start = (negative && type === "linear" ? -1 : 1) * 10 ** power;
      const ends = [start, start + 10 ** (power + spread)].map((end, i) =>
        whole ? Math.ceil(end) + i : end,
      );
      const drawn = axisOf(axis, ends, { type, format }, size);
      expect(
        drawn.warnings.filter((code) => code !== "looks-like-dates" && typeof format !== "function"),
      ).toEqual([]);
      expectTrue(drawn, drawn.labels.map(readNumber), axis === "x" ? 260 : 30);
    },
  );
  fc.assert(property, runs);
});

/** Moments at which a zone's clocks change: by an hour, by half an hour, at midnight, and by a whole day. */
const CHANGES = [
  ["UTC", "2024-01-01T00:00Z"],
  ["UTC", "1969-12-31T00:00Z"],
  ["America/New_York", "2024-11-03T06:00Z"],
  ["America/New_York", "2024-03-10T07:00Z"],
  ["Europe/Berlin", "2023-10-29T01:00Z"],
  ["Australia/Lord_Howe", "2024-04-06T15:00Z"],
  ["Australia/Lord_Howe", "2024-10-05T15:30Z"],
  ["America/St_Johns", "2024-11-03T04:30Z"],
  ["Asia/Kathmandu", "1985-12-31T18:30Z"],
  ["America/Sao_Paulo", "2017-10-15T03:00Z"],
  ["America/Havana", "2023-11-05T05:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
];
const [HOUR, DAY] = [3_600_000, 86_400_000];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const clocks = new Map();
function wallOf(instant, timeZone) {
  if (!clocks.has(timeZone))
    clocks.set(
      timeZone,
      new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" }),
    );
  const second = Math.floor(instant / 1000) * 1000;
  return Date.parse(`${clocks.get(timeZone).format(second).replace(" ", "T")}Z`) + (instant - second);
}

/** The instants that each label may mean. What it leaves out is as in the label before, or at first as at `near`. */
function readTimes(labels, timeZone, near, needsOffset) {
  let year;
  let month, day, offset;
  return labels.map((label) => {
    const [, hours = 0, minutes = 0, seconds = 0] = /(\d\d):(\d\d)(?::([\d.]+))?/.exec(label) ?? [];
    const date = label.replace(/UTC.*|\d\d:[\d:.]+/gs, "");
    const [name, dayOfMonth, fullYear] = [/[A-Z][a-z]{2}/, /\b\d\d?\b/, /\d{4}/].map(
      (part) => part.exec(date)?.[0],
    );
    const before = month;
    if (date.trim()) [month, day] = [name ? MONTHS.indexOf(name) : 0, +(dayOfMonth ?? 1)];
    year ??= Math.round(1970 + (near - Date.UTC(1970, month, day)) / (365.2425 * DAY));
    year = fullYear ? +fullYear : year + Number(month < before);
    const [, sign, offsetHours, offsetMinutes = 0] = /UTC([+-])(\d+):?(\d+)?/.exec(label) ?? [];
    if (sign) offset = `${sign}1` * (offsetHours * HOUR + offsetMinutes * 60_000);

    const wall = Date.UTC(year, month, day, hours, minutes) + seconds * 1000;
    const guesses = [
      ...new Set([-2 * DAY, 2 * DAY].map((away) => Math.round(wallOf(wall + away, timeZone) - wall - away))),
    ];
    const exact = guesses.filter((guess) => Math.abs(wallOf(wall - guess, timeZone) - wall) < 0.5);
    // A day whose midnight is skipped starts when the clocks jump.
    const offsets = !exact.length
      ? guesses.slice(0, 1)
      : exact.length > 1 && needsOffset && label.includes(":")
        ? [offset]
        : exact;
    return offsets.map((each) => wall - each);
  });
}

test("on a scale of times", () => {
  const format = fc.constantFrom(
    undefined,
    undefined,
    undefined,
    "%Y",
    "%b %Y",
    "%b %-d, %Y",
    "%b %-d %H:%M",
    { year: "numeric", month: "short" },
  );
  const length = fc.oneof(between(0.2, 12.5), between(6, 8));
  const property = fc.property(
    anyAxis,
    fc.constantFrom(...CHANGES),
    length,
    between(-0.5, 1.5),
    format,
    size,
    (axis, [timeZone, change], power, share, format, size) => {
      // A format without the year can be read back only within one.
      const span = 10 ** Math.min(power, format === "%b %-d %H:%M" ? 10 : 11.5);
      const start = Date.parse(change) - share * span;
      const drawn = axisOf(
        axis,
        [start, start + span],
        { type: "time", epoch: "milliseconds", format },
        { ...size, timeZone },
      );
      expect(drawn.warnings.filter((code) => !format || code !== "coarse-format")).toEqual([]);
      const near = drawn.labels.length ? +drawn.toPixel.invert(drawn.pixels[0]) : undefined;
      expectTrue(drawn, readTimes(drawn.labels, timeZone, near, !format), axis === "x" ? 260 : 45);
    },
  );
  fc.assert(property, runs);
});
