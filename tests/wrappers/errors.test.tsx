import { renderToStaticMarkup } from "react-dom/server";
import * as main from "react-pointless";
import * as staticEntry from "react-pointless/static";
import { expect, test } from "vitest";
import { refusal, render } from "../support/draw";
import { BY_PRODUCT, orders, OVER_TIME } from "../support/orders";

const { Bar, Crosshair, Cumulative, Line, Pie, Rolling, SecondAxis, Summarize, Top, Zoom } = main;
const inside = (Wrapper, props, child = <Line />) => <Wrapper {...props}>{child}</Wrapper>;

test.each(
  [
    [
      inside(Summarize, {}),
      { x: "placed", y: "shop" },
      "invalid-data",
      /^Summarize: .*y \("shop"\) holds text, such as "south".*reduce="count"/,
    ],
    [inside(Cumulative, {}), { x: "placed", y: "shop" }, "invalid-data", /^Cumulative: .*holds text/],
    [
      inside(Summarize, { every: "month" }),
      BY_PRODUCT,
      "invalid-prop",
      /^Summarize: every is "month", but x \("product"\) holds categories.*Leave every out/,
    ],
    [
      inside(Summarize, { every: "month" }),
      { x: "amount", y: "amount" },
      "invalid-prop",
      /holds numbers. Use a number/,
    ],
    [
      inside(Summarize, { every: "minute" }),
      OVER_TIME,
      "limit-exceeded",
      /^Summarize: every is "minute".*Use longer periods/,
    ],
    [
      inside(Summarize, { every: "months" }),
      OVER_TIME,
      "invalid-prop",
      /^Summarize: every is "months". Use a number above 0, or one of/,
    ],
    [inside(Summarize, { every: 0 }), OVER_TIME, "invalid-prop", /^Summarize: every is 0/],
    [
      inside(Summarize, { reduce: "average" }),
      OVER_TIME,
      "invalid-prop",
      /^Summarize: reduce is "average". Use "sum", "mean"/,
    ],
    [inside(Summarize, { reduce: "p101" }), OVER_TIME, "invalid-prop", /^Summarize: reduce is "p101"/],
    [
      inside(Summarize, { reduce: () => "many" }),
      OVER_TIME,
      "invalid-prop",
      /^Summarize: reduce returned "many"/,
    ],
    [
      inside(Summarize, { reduce: "mean" }, <Bar />),
      { x: "product", y: null },
      "missing-aesthetic",
      /^Summarize: .*y is not mapped/,
    ],
    [inside(Summarize, { range: ["min"] }), OVER_TIME, "invalid-prop", /^Summarize: range is \["min"\]/],
    [
      inside(Summarize, { boundary: 3 }),
      OVER_TIME,
      "invalid-prop",
      /^Summarize: boundary is 3.*together with every/,
    ],
    [inside(Summarize, { evry: "day" }), OVER_TIME, "unknown-prop", /^Summarize: .*evry.*"every"/],
    ...[0, -1, 2.5, undefined, "7d", {}, { days: 0 }, { weeks: 1 }].map((window) => [
      inside(Rolling, { window }),
      OVER_TIME,
      "invalid-prop",
      /^Rolling: window is .*Use a whole number of points/,
    ]),
    [
      inside(Rolling, { window: { days: 7 } }),
      BY_PRODUCT,
      "invalid-prop",
      /^Rolling: window .*holds no times/,
    ],
    ...[0, undefined, 1.5].map((n) => [inside(Top, { n }), BY_PRODUCT, "invalid-prop", /^Top: n is/]),
    [inside(Top, { n: 2 }), OVER_TIME, "invalid-prop", /^Top: .*has no categories/],
    [inside(Top, { n: 2, of: "fill" }), BY_PRODUCT, "invalid-prop", /^Top: of is "fill".*does not map that/],
    [
      inside(SecondAxis, {}, <Bar />),
      { y: "product", x: "amount" },
      "invalid-prop",
      /^SecondAxis: .*not along y/,
    ],
    [
      inside(SecondAxis, {}),
      { x: "placed", y: "shop" },
      "invalid-data",
      /^SecondAxis: .*y \("shop"\) of <Line> holds text/,
    ],
    [inside(SecondAxis, { domain: [5, 1] }), OVER_TIME, "invalid-prop", /^SecondAxis: domain is \[5, 1\]/],
    [
      <>
        {inside(SecondAxis, {})}
        {inside(SecondAxis, { type: "log" })}
      </>,
      OVER_TIME,
      "invalid-prop",
      /^SecondAxis: .*one more axis only/,
    ],
    [
      inside(Summarize, {}, <Crosshair />),
      OVER_TIME,
      "invalid-prop",
      /^Summarize: children holds <Crosshair>.*Move it out/,
    ],
    [inside(Top, { n: 1 }, <Zoom />), BY_PRODUCT, "invalid-prop", /^Top: children holds <Zoom>/],
    [
      <>
        <Pie />
        <Line />
      </>,
      { ...OVER_TIME, fill: "shop" },
      "invalid-prop",
      /^Pie: .*<Line>, which needs them. Draw that in a <Plot> of its own/,
    ],
  ].map((each) => [String(each[3]), ...each]),
)("%s", (_, children, mapping, code, message) => {
  const error = refusal(orders, children, { mapping });
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
});

test.each(["Summarize", "Rolling", "Cumulative", "Top", "SecondAxis"])(
  "%s needs a plot of its own entry",
  (name) => {
    const [Live, Still] = [main[name], staticEntry[name]];
    expect(() => renderToStaticMarkup(<Live />)).toThrow(`${name}: It is used outside a plot.`);
    expect(() => render(orders, <Still />, { mapping: OVER_TIME })).toThrow(
      `${name}: It is from "react-pointless/static"`,
    );
    expect(() =>
      renderToStaticMarkup(
        <staticEntry.Plot>
          <Live />
        </staticEntry.Plot>,
      ),
    ).toThrow("a wrapper of the main entry");
  },
);
