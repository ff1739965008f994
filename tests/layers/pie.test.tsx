// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import fc from "fast-check";
import { Crosshair, LegendToggle, Pie, Pointless, Summarize, Top, usePanel, Zoom } from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal } from "../support/draw";
import { orders } from "../support/orders";
import { mount } from "../support/pointing";
import { runsOf } from "../support/runs";

const mapping = { x: null, y: "amount", fill: "product" };
const slices = (...amounts) => amounts.map((amount, i) => ({ product: "abcdef"[i], amount }));

test("it adds up each category, or counts its rows, and has no axes", () => {
  const chart = draw(orders, <Pie label center="total" />, { mapping });
  expect(chart.labels().sort()).toEqual(["17", "2", "5", "60"]);
  expect(chart.texts("[data-center]")).toEqual(["84"]);
  expect(chart.all("[data-axis], [data-grid], [data-axis-title]")).toEqual([]);
  expect(draw(orders, <Pie />, { mapping: { ...mapping, y: null } }).description()).toBe(
    "count: tea 2 (33.3%); cake 2 (33.3%); milk 1 (16.7%); jam 1 (16.7%); total 6.",
  );
});

test("a label with no room in its slice stands outside, with a line", () => {
  const chart = draw(slices(500, 1, 1), <Pie label="series" />, { mapping });
  expect(chart.labels().sort()).toEqual([..."abc"]);
  expect(chart.all("[data-leader]")).toHaveLength(2);
});

test.each([
  [[5], 1],
  [[0, 0], 0],
  [[0, 3], 1],
  [[], 0],
])("%j draws %i slices", (amounts, count) => {
  expect(
    draw(slices(...amounts), <Pie label="share" center="total" />, { mapping }).all("[data-slice]"),
  ).toHaveLength(count);
});

test("a negative value is an error, unless its category's sum is not", () => {
  const data = [...slices(5, 3), ...slices(-1)];
  expect(refusal(data, <Pie />, { mapping }).message).toMatch(
    /^Pie: y \("amount"\) holds -1, but a slice cannot be negative/,
  );
  expect(
    draw(
      data,
      <Summarize>
        <Pie label />
      </Summarize>,
      { mapping },
    ).labels(),
  ).toEqual(["4", "3"]);
});

test("Top merges the small slices", () => {
  const chart = draw(
    orders,
    <Top n={1} other="Other">
      <Pie label />
    </Top>,
    { mapping },
  );
  expect(chart.labels()).toEqual(["60", "24"]);
});

test("hiding a slice gives the others its room, and the total follows", () => {
  const chart = mount(
    <>
      <Pie label="share" center="total" />
      <LegendToggle />
    </>,
    { data: slices(50, 30, 20), mapping },
  );
  fireEvent.click(chart.all("[data-entry=a]")[0]);
  expect(chart.labels()).toEqual(["60%", "40%"]);
  expect(chart.texts("[data-center]")).toEqual(["50"]);
});

test("a zoom has no axis to work on, and says so", () => {
  expect(
    refusal(
      slices(1, 2),
      <>
        <Pie />
        <Zoom />
      </>,
      { mapping },
    ).message,
  ).toMatch(/^Zoom: .*pie has no x/);
});

test("the names of facets keep clear of the picture's edge", () => {
  const chart = draw(orders, <Pie />, { mapping, facet: { by: "shop" }, width: 343 });
  expect(+chart.attrs("[data-strip] text", "x")[0]).toBeGreaterThanOrEqual(6);
});

test("angles, labels, cards, clicks, Crosshair, Pointless and the description agree", () =>
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.integer({ min: 10, max: 60 }), { minLength: 2, maxLength: 5 }),
      (amounts) => {
        const data = slices(...amounts);
        const sum = (some) => some.reduce((a, b) => a + b, 0);
        let panel;
        const Spy = () => void (panel = usePanel());
        const at = (reached) => {
          const angle = (2 * Math.PI * reached) / sum(amounts);
          return [panel.xScale(0.8 * Math.sin(angle)), panel.yScale(0.8 * Math.cos(angle))];
        };
        for (const control of [null, <Crosshair key="crosshair" />]) {
          const chart = mount(
            <>
              <Pie label />
              <Spy />
              {control}
            </>,
            { data, mapping },
          );
          expect(chart.labels().map(Number).sort()).toEqual([...amounts].sort());
          data.forEach((row, i) => {
            const share = `${+((100 * row.amount) / sum(amounts)).toFixed(1)}%`;
            expect(chart.description()).toContain(`${row.product} ${row.amount} (${share})`);
            // Just inside both of its edges, clockwise from the top.
            for (const reached of [sum(amounts.slice(0, i)) + 0.5, sum(amounts.slice(0, i + 1)) - 0.5]) {
              expect(chart.hover(at(reached))).toBe(`${row.product} amount ${row.amount} share ${share}`);
              expect(chart.click(at(reached))).toMatchObject({
                value: row.amount,
                row,
                share: row.amount / sum(amounts),
              });
            }
          });
        }
        const marked = mount(
          <>
            <Pie />
            <Pointless location="maximum" label />
          </>,
          { data, mapping },
        );
        expect(marked.labels()).toEqual([String(Math.max(...amounts))]);
      },
    ),
    { numRuns: runsOf(8) },
  ));
