// @vitest-environment jsdom
import { cleanup } from "@testing-library/react";
import fc from "fast-check";
import { Fragment } from "react";
import { Crosshair, LegendToggle, Pointless, usePanel, Zoom } from "react-pointless";
import { expect, test } from "vitest";
import { distanceToLine, vertices } from "../support/geometry";
import { chartOfCase, LAYER_CASES, rowsOfCase } from "../support/layerCases";
import { mount } from "../support/pointing";
import { runsOf } from "../support/runs";

const PLACES = 4;
const cell = fc.record({
  values: fc.array(fc.integer({ min: 20, max: 60 }), { minLength: 1, maxLength: 3 }),
  isNegative: fc.boolean(),
});
const tableOf = (groups) =>
  fc.array(fc.array(cell, { minLength: PLACES, maxLength: PLACES }), {
    minLength: groups,
    maxLength: groups,
  });

const chartsOf = (each) =>
  fc.integer({ min: 1, max: 3 }).chain((groups) =>
    fc.record({
      panels: fc.array(tableOf(groups), { minLength: 1, maxLength: 2 }),
      position: fc.constantFrom(...each.positions),
      along: fc.constantFrom(...(each.turns ? ["x", "y"] : ["x"])),
      zooms: fc.boolean(),
      hidden: fc.constantFrom(...(groups > 1 ? [[], ["g0"]] : [[]])),
    }),
  );

const numberOf = (text) => Number(text.replace("−", "-"));
const placeOf = (value) => Number(String(value).replace("c", ""));
const near = (value) => expect.closeTo(value, 3);

/** The marks in view, worked out from the rows. `end` is where the position should put each. */
function expectedMarks(each, rows, { position, zooms, hidden }) {
  const shown = rows.filter(({ group }) => !hidden.includes(group));
  const marks = [
    ...new Set(shown.map(({ panel, group, place }) => `${panel} ${group} ${placeOf(place)}`)),
  ].map((key) => {
    const [panel, group, place] = key.split(" ");
    const series = shown.filter((row) => row.panel === panel && row.group === group);
    const own = series.filter((row) => placeOf(row.place) === +place);
    const earlier = series.filter((row) => placeOf(row.place) < +place);
    const value = each.valueOf(...[own, earlier].map((some) => some.map((row) => row.value)), +place, series);
    return { panel, group, place: +place, value, rows: each.ofSeries ? series : own };
  });
  const sum = (some) => some.reduce((total, { value }) => total + value, 0);
  return marks
    .filter(({ place }) => !zooms || place === 2 || place === 3)
    .map((mark) => {
      const stack = marks.filter(
        ({ panel, place, value }) => panel === mark.panel && place === mark.place && value * mark.value > 0,
      );
      const top = sum(stack.filter(({ group }) => group >= mark.group));
      const total = Math.abs(sum(stack));
      const tallest = Math.max(
        ...marks.filter(({ panel }) => panel === mark.panel).map(({ value }) => value),
      );
      const end = each.ridges
        ? (2 * mark.value) / tallest
        : ({ stack: top, fill: top / total }[position] ?? mark.value);
      return { ...mark, end, share: ["stack", "fill"].includes(position) ? mark.value / total : undefined };
    });
}

function mountCase(each, rows, { position, along, zooms, hidden }, extra) {
  const { mapping, across, layer } = chartOfCase(each, position, along, each.labels && { label: true });
  const range = each.turns === "categories" ? ["c2", "c3"] : [1.56, 3.44];
  const panels = {};
  function Spy() {
    const panel = usePanel();
    panels[panel.facet.by] = panel;
    return null;
  }
  const zoom = along === "x" && zooms && <Zoom key="zoom" value={range} />;
  const [follower, control] = extra?.type === Pointless ? [extra] : [undefined, extra];
  const layers = <Fragment key="layers">{each.within?.([layer, follower]) ?? [layer, follower]}</Fragment>;
  const chart = mount(
    [layers, control, zoom, <LegendToggle key="toggle" value={hidden} />, <Spy key="spy" />],
    {
      data: rows,
      mapping,
      facet: { by: "panel" },
      // Zoom works along x. This is what it does to a scale.
      [`${along}Scale`]: along === "y" && zooms ? { domain: range, outside: "skip" } : undefined,
      // The scale covers a curve, and not the rows that it passes by.
      [`${across}Scale`]: each.name === "Chaikin" ? { domain: [0, 70] } : undefined,
      width: 3000,
      height: 1500,
      onWarning: ({ code }) => expect(["mixed-signs"]).toContain(code),
    },
  );
  /** What a pixel reads as on the axis of values; on a ridge, in steps above its category. */
  function drawnAt({ panel, group }, pixel) {
    const scale = panels[panel][`${across}Scale`];
    const at = pixel[across === "x" ? 0 : 1];
    return each.ridges ? (at - scale(group)) / (scale(1.5) - scale(0.5)) : scale.invert(at);
  }
  return { ...chart, across, drawnAt };
}

/** Whether a pixel is on a line, the middle of a point, or the middle of a side of a bar. */
function isDrawnAt(chart, [x, y]) {
  // These are written without the points that lie on a straight stretch.
  const lines = chart.attrs(
    "[data-trend], [data-median], [data-ridge] path, [data-layer=density] path[fill=none]",
    "d",
  );
  if (lines.length) return lines.some((d) => distanceToLine([x, y], vertices(d)) < 0.1);
  const ofBars = chart.all("[data-layer] rect[data-bar], [data-cell]").flatMap((bar) => {
    const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => +bar.getAttribute(name));
    return [0, 1].flatMap((side) => [
      [left + width / 2, top + side * height],
      [left + side * width, top + height / 2],
    ]);
  });
  const drawn = [...ofBars, ...chart.centres(), ...chart.attrs("[data-layer] path", "d").flatMap(vertices)];
  return drawn.some((point) => Math.hypot(point[0] - x, point[1] - y) < 0.1);
}

/** Goes through every series with the keyboard. */
function checkTooltips(each, chart, marks, along) {
  const [next, otherSeries] = along === "x" ? ["ArrowRight", "ArrowDown"] : ["ArrowUp", "ArrowRight"];
  const seen = new Set();
  const seriesCount = new Set(marks.map(({ panel, group }) => panel + group)).size;
  for (let series = 0; series < seriesCount; series++, chart.press(otherSeries)) {
    chart.press(along === "x" ? "Home" : "End");
    for (let step = 0; step < marks.length / seriesCount; step++, chart.press(next)) {
      const card = chart.texts("[data-tooltip] text");
      const [focus] = chart.all("[data-focus]");
      const announced = chart.texts("[role=status]").join("");
      chart.press("Enter");
      const point = chart.onPointClick.mock.lastCall[0];
      const mark = marks.find(
        ({ panel, group, place }) =>
          panel === point.facet.by && group === point.series && place === placeOf(point[along]),
      );
      seen.add(mark);
      const name = each.valueName ?? (each.counts ? "count" : "value");
      const written = card[card.indexOf(name) + 1];
      expect(numberOf(written)).toEqual(near(mark.value));
      expect(announced).toContain(`${name} ${written}`);

      // A shape lights up as a whole, and its mark's value is at a pixel on it.
      const isRing = focus.localName === "circle";
      const [ring] = isRing ? chart.centres("[data-focus]") : [[point.pixel.x, point.pixel.y]];
      if (focus.localName === "rect") {
        const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => +focus.getAttribute(name));
        expect(Math.abs(ring[0] - x - width / 2)).toBeLessThanOrEqual(width / 2);
        expect(Math.abs(ring[1] - y - height / 2)).toBeLessThanOrEqual(height / 2);
      }
      const drawn = chart.drawnAt(mark, ring);
      const further = each.band && drawn > mark.end + 1 ? 5 : 0;
      expect(drawn).toBeCloseTo(mark.end + further, 1);
      if (!each.passesBy) expect(isDrawnAt(chart, ring)).toBe(true);
      expect(point.value).toEqual(near(mark.value + further));
      expect(point.text).toBe(further ? String(mark.value + further) : written);
      expect(point.rows).toEqual(mark.rows);
      expect(point.row).toBe(mark.rows[0]);
      if (mark.share !== undefined) expect(point.share).toEqual(near(mark.share));
    }
  }
  expect(seen.size).toBe(marks.length);
}

function checkDescription(each, chart, marks) {
  const sentences = chart.description().split(/(?<=\.) /);
  if (each.boxes) {
    const starts = marks.map(
      ({ panel, group, place, value }) => `${panel}, ${group} at ${place}: median ${value}`,
    );
    expect(sentences.map((sentence) => sentence.replace(/lower whisker.*(median [\d.]+);.*/, "$1"))).toEqual(
      starts,
    );
    return;
  }
  const series = [...new Set(marks.map(({ panel, group }) => `${panel}, ${group}`))];
  expect(sentences).toHaveLength(series.length);
  for (const sentence of sentences) {
    const values = marks
      .filter(({ panel, group }) => sentence.startsWith(`${panel}, ${group}:`))
      .map(({ value }) => value);
    const told = Array.from(sentence.matchAll(/(?:first|last|lowest|highest) (\S+)/g), ([, text]) =>
      numberOf(text),
    );
    expect(told).toEqual([values[0], values.at(-1), Math.min(...values), Math.max(...values)].map(near));
  }
}

function checkCrosshair(each, chart, marks, along) {
  const places = [...new Set(marks.map(({ place }) => place))];
  for (const [step, place] of places.entries()) {
    chart.press(step ? (along === "x" ? "ArrowRight" : "ArrowUp") : along === "x" ? "Home" : "End");
    const [, ...card] = chart.texts("[data-tooltip] > text");
    const there = marks.filter((mark) => mark.place === place);
    expect(card).toHaveLength(2 * there.length);
    for (const mark of there) {
      const line = card[card.indexOf(`${mark.panel}, ${mark.group}`) + 1];
      const written = each.boxes ? line.split(" · ")[2] : line.split(" ")[0];
      expect(numberOf(written)).toEqual(near(mark.value));
    }
  }
}

/** Pointless labels each series' highest mark, where it is drawn. */
function checkPointless(chart, marks) {
  const highest = marks.filter(
    (mark) =>
      !marks.some(
        ({ panel, group, value, place }) =>
          panel === mark.panel &&
          group === mark.group &&
          (value > mark.value || (value === mark.value && place < mark.place)),
      ),
  );
  expect(chart.texts("[data-layer=pointless] [data-label]").map(numberOf)).toEqual(
    highest.map(({ value }) => near(value)),
  );
  const dots = chart.centres("[data-location]");
  const drawn = highest.map((mark, i) => chart.drawnAt(mark, dots[i]));
  expect(drawn).toEqual(highest.map(({ end }) => expect.closeTo(end, 1)));
}

test.each(LAYER_CASES.filter(({ sampled }) => !sampled))(
  "every reader gives the number that is drawn: $name",
  (each) =>
    fc.assert(
      fc.property(chartsOf(each), (given) => {
        cleanup();
        const { along, position } = given;
        const rows = rowsOfCase(each, given.panels);
        const marks = expectedMarks(each, rows, given);

        const chart = mountCase(each, rows, given);
        checkDescription(each, chart, marks);
        checkTooltips(each, chart, marks, along);
        if (each.labels && position !== "identity")
          expect(chart.labels().map(numberOf)).toEqual(marks.map(({ value }) => near(value)));
        checkCrosshair(each, mountCase(each, rows, given, <Crosshair key="crosshair" />), marks, along);

        const { ofPointless } = chartOfCase(each, position, along);
        const pointless = (
          <Pointless key="marks" location="maximum" ties="first" label position={ofPointless} />
        );
        checkPointless(mountCase(each, rows, given, pointless), marks);
      }),
      { numRuns: runsOf(8) },
    ),
);

test.each(LAYER_CASES.filter(({ sampled }) => sampled))(
  "every reader gives the number that is drawn: $name",
  (each) =>
    fc.assert(
      fc.property(chartsOf(each), (given) => {
        cleanup();
        const rows = rowsOfCase(each, given.panels);
        const seriesOf = ({ facet, series }) =>
          rows.filter(({ panel, group }) => panel === facet.by && group === series);
        const pointless = <Pointless key="marks" location="maximum" ties="first" label />;
        const chart = mountCase(each, rows, given, pointless);
        const peaks = chart.centres("[data-location]");
        expect(peaks).toHaveLength(given.panels.length * (given.panels[0].length - given.hidden.length));
        const withCrosshair = mountCase(each, rows, given, <Crosshair key="crosshair" />);

        peaks.forEach((peak, i) => {
          // Right on its edge, the pointer may be in the area that lies on this one.
          const inside = given.along === "x" ? [peak[0], peak[1] + 0.05] : [peak[0] - 0.05, peak[1]];
          const point = chart.click(inside);
          const name = `${point.facet.by}, ${point.series}`;
          expect(point.value).toEqual(near(each.valueOf([], [], point[given.along], seriesOf(point))));
          expect(point.rows).toEqual(seriesOf(point));
          expect(isDrawnAt(chart, peak)).toBe(true);
          expect(chart.hover(inside)).toContain(`${each.valueName} ${point.text}`);
          expect(withCrosshair.hover(inside)).toContain(`${name} ${point.text}`);
          expect(chart.labels()[i]).toBe(point.text);
          expect(chart.description()).toMatch(new RegExp(`${name}:[^:]*highest ${point.text} at`));
        });
      }),
      { numRuns: runsOf(8) },
    ),
);
