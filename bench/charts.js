import { createElement as h } from "react";
import { Catenary, Line, Plot, Pointless } from "../dist/index.js";

export const SIZE = { width: 640, height: 400 };

/** @type {(data: object[], props?: object, ...more: unknown[]) => import("react").ReactElement} The chart that every contender draws. */
export const lineChart = (data, props, ...more) =>
  h(
    Plot,
    { data, mapping: { x: "x", y: "y" }, ...SIZE, ...props },
    h(Line),
    h(Pointless, { location: ["minimum", "maximum"] }),
    ...more,
  );

/** @type {(data: object[], props?: object, ...more: unknown[]) => import("react").ReactElement} */
export const chainChart = (data, props, ...more) =>
  h(Plot, { data, mapping: { x: "x", y: "y" }, ...SIZE, ...props }, h(Catenary), ...more);
