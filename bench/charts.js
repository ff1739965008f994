import { createElement as h } from "react";
import * as main from "../dist/index.js";
import * as still from "../dist/static/index.js";

const { Catenary, Plot } = main;

export const SIZE = { width: 640, height: 400 };

export const lineChartOf =
  ({ Plot, Line, Pointless }) =>
  (data, props, ...more) =>
    h(
      Plot,
      { data, mapping: { x: "x", y: "y" }, ...SIZE, ...props },
      h(Line),
      h(Pointless, { location: ["minimum", "maximum"] }),
      ...more,
    );

/** @type {(data: object, props?: object, ...more: unknown[]) => import("react").ReactElement} The chart that every contender draws. */
export const lineChart = lineChartOf(main);
export const staticLineChart = lineChartOf(still);

/** @type {(data: object[], props?: object, ...more: unknown[]) => import("react").ReactElement} */
export const chainChart = (data, props, ...more) =>
  h(Plot, { data, mapping: { x: "x", y: "y" }, ...SIZE, ...props }, h(Catenary), ...more);
