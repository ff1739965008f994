// Asks the library itself what types cannot tell: which values a prop takes, and what it is if it is not given.
import { createElement, type ElementType, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { definitionOf } from "../../src/compose/readElement.js";
import { readOptions } from "../../src/core/options.js";
import { fieldOf } from "../../src/core/unknown.js";
import { AESTHETICS } from "../../src/grammar/aesthetics.js";
import type { LayerDefinition } from "../../src/grammar/definitions/layer.js";
import { FIXABLE } from "../../src/grammar/spec/sources.js";
import { STYLE_OPTIONS } from "../../src/grammar/spec/styles.js";
import * as hover from "../../src/hover/index.js";
import * as main from "../../src/index.js";
import { plainStyle } from "../../src/layout/marks/markStyle.js";
import * as still from "../../src/static/index.js";
import {
  GROUP_TITLES,
  requiredProps,
  type Bounds,
  type ComponentDoc,
  type PropDoc,
} from "../../stories/site/props/propDoc.js";

type Props = Record<string, unknown>;

/** The numbers that each validator is tried with, in order. */
const TRIALS = [
  -1000, -10, -1, 0, 0.01, 0.25, 0.4, 0.45, 0.5, 0.75, 0.9, 0.95, 1, 1.5, 2, 5, 10, 50, 100, 1000,
];
const CONSTANTS: readonly string[] = [...Object.keys(STYLE_OPTIONS), ...FIXABLE];

const componentOf = (name: string): ElementType => Reflect.get({ ...main, ...hover }, name);

/** The component in a plot with no rows. Its props are checked all the same. */
export function inEmptyPlot({ name, kind, entry }: ComponentDoc, props: Props): ReactElement {
  const inside = kind === "wrapper" ? [createElement(main.Line)] : [];
  const element = createElement(componentOf(name), props, ...inside);
  const Plot: ElementType = entry === "react-pointless" ? main.Plot : still.Plot;
  return kind === "chart" ? element : createElement(Plot, { onWarning: () => undefined }, element);
}

function refuses(component: ComponentDoc, path: string[], value: unknown): boolean {
  const [name, key] = path;
  try {
    renderToStaticMarkup(
      inEmptyPlot(component, { ...requiredProps(component), [name]: key ? { [key]: value } : value }),
    );
    return false;
  } catch (error) {
    if (!(error instanceof main.PlotError)) throw error;
    // An error about another prop says nothing of this value.
    return error.message.startsWith(`${error.layer}: ${path.join(".")} is `);
  }
}

function boundsOf(component: ComponentDoc, path: string[]): Bounds {
  const taken = TRIALS.filter((value) => !refuses(component, path, value));
  const [min, max] = [taken[0], taken[taken.length - 1]];
  return {
    min: min === TRIALS[0] ? undefined : min,
    max: max === TRIALS.at(-1) ? undefined : max,
    whole: taken.every(Number.isInteger),
  };
}

function withBounds(component: ComponentDoc, prop: PropDoc, outer: string[] = []): PropDoc {
  const path = [...outer, prop.name];
  const isNumeric = prop.forms.includes("number") && !prop.forms.includes("text");
  return {
    ...prop,
    bounds: isNumeric ? boundsOf(component, path) : undefined,
    keys: prop.keys?.map((key) => withBounds(component, key, path)),
  };
}

/** What a layer's validators and its look give for each prop that is left out. */
export function defaultsOf(name: string): Props {
  const definition = definitionOf(componentOf(name));
  if (!definition) return { theme: main.defaultTheme, words: main.defaultWords };
  const parts = [definition.stat, definition.geom, definition];
  return Object.assign(
    { ...plainStyle(main.defaultTheme), ...definition.defaults?.(main.defaultTheme) },
    { position: typeof definition.position === "string" ? definition.position : "identity" },
    ...parts.map((part) => readOptions(name, part?.options, {})),
  );
}

function writeDefault(value: unknown): string {
  if (value === "currentColor") return "the colour of the page's text";
  return value == null || typeof value === "object" ? "none" : `\`${JSON.stringify(value)}\``;
}

/** A doc comment's "Default:" comes first, as it can say more than a value can. */
function withDefault(prop: PropDoc, defaults: unknown): PropDoc {
  const value = fieldOf(defaults, prop.name);
  return {
    ...prop,
    default: prop.required ? "required" : prop.default || writeDefault(value),
    keys: prop.keys?.map((key) => withDefault(key, value)),
  };
}

function groupOf({ name, group }: PropDoc, definition: LayerDefinition | undefined): PropDoc["group"] {
  if (!definition || group === "own" || !CONSTANTS.includes(name)) return group;
  if (!definition.geom.aesthetics.some((drawn) => drawn === name)) return "unused";
  return name in STYLE_OPTIONS ? "style" : "common";
}

/** The checker knows no order for the keys of `mapping`. */
function inUsualOrder(prop: PropDoc): PropDoc {
  if (prop.name !== "mapping") return prop;
  return { ...prop, keys: AESTHETICS.flatMap((name) => prop.keys?.find((key) => key.name === name) ?? []) };
}

/** Completes what the types have told. A prop that every layer's type has, but this one refuses, is left out. */
export function withValues(component: ComponentDoc): ComponentDoc {
  const definition = definitionOf(componentOf(component.name));
  const defaults = defaultsOf(component.name);
  const isRefused = ({ name, choices, group }: PropDoc): boolean =>
    group === "common" && !!choices.length && choices.every((choice) => refuses(component, [name], choice));
  const props = component.props
    .filter((prop) => !isRefused(prop))
    .map((prop) => ({
      ...withDefault(withBounds(component, inUsualOrder(prop)), defaults),
      group: groupOf(prop, definition),
    }));
  const groups = Object.keys(GROUP_TITLES);
  return { ...component, props: props.sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group)) };
}
