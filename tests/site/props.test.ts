import { readdirSync, readFileSync } from "node:fs";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { readComponentTypes } from "../../.storybook/build/propTypes";
import { defaultsOf, inEmptyPlot, withValues } from "../../.storybook/build/propValues";
import { OWN_PROPS } from "../../src/grammar/spec/plotProps";
import { readLiteral } from "../../stories/site/code/literal";
import { requiredProps } from "../../stories/site/props/propDoc";
import { controlKind, readTyped, sliderOf } from "../../stories/site/props/values";

const components = Object.fromEntries(readComponentTypes().map((each) => [each.name, withValues(each)]));
const propOf = (component, name) => components[component].props.find((prop) => prop.name === name);
const namesOf = ({ props }) => props.map(({ name }) => name);

const titles = readdirSync("stories", { recursive: true })
  .filter((path) => path.endsWith(".stories.tsx"))
  .map((path) => /title: "(.*?)"/.exec(readFileSync(`stories/${path}`, "utf8"))[1].toLowerCase());

/** The props that a component itself lists when it is given one that it does not know. */
function listedBy(component) {
  try {
    renderToStaticMarkup(inEmptyPlot(component, { ...requiredProps(component), zzzzzzzzzzzzzzzz: 1 }));
  } catch ({ message }) {
    return /Use (?:one of )?(.*)\.$/.exec(message)[1].split(", ").filter(Boolean);
  }
}

/** What is listed at run time, but has no use on that layer, and so is in no type. */
const NOT_OFFERED = { Pie: ["position"], Ridgeline: ["position"], Polygon: ["mode"] };

describe.each(Object.values(components))("$name", (component) => {
  const { name, kind, props } = component;

  test("has a page", () => expect(titles).toContain(`${kind}s/${name}`.toLowerCase()));

  test.skipIf(kind === "chart")("shows the props that it accepts", () => {
    // Any layer lets `label` by, for a text geom, and else warns that it is ignored.
    const shown = [
      ...namesOf(component),
      ...(NOT_OFFERED[name] ?? []),
      ...(kind === "layer" ? ["label"] : []),
    ];
    expect(new Set(shown.filter((prop) => prop !== "children"))).toEqual(new Set(listedBy(component)));
  });

  test("gives each a meaning", () => {
    const all = props.flatMap((prop) => [prop, ...(prop.name === "mapping" ? [] : (prop.keys ?? []))]);
    expect(all.filter(({ meaning }) => !meaning).map(({ name }) => name)).toEqual([]);
    expect(component.meaning).not.toBe("");
  });

  test("states no default that its validator contradicts", () => {
    const defaults = defaultsOf(name);
    const wrong = props.filter((prop) => {
      const stated = readLiteral(prop.default.replaceAll("`", ""));
      return (
        stated !== undefined && defaults[prop.name] != null && String(stated) !== String(defaults[prop.name])
      );
    });
    expect(wrong.map((prop) => [prop.name, prop.default, defaults[prop.name]])).toEqual([]);
  });
});

test("Plot shows the props that it does not hand to its svg", () =>
  expect(new Set(namesOf(components.Plot))).toEqual(new Set([...OWN_PROPS, "ref"])));

test("a layer's own props come first, and those that its geom does not draw last", () => {
  expect(namesOf(components.Catenary).slice(0, 3)).toEqual(["chainLength", "sag", "space"]);
  const unused = components.Bar.props.filter(({ group }) => group === "unused");
  expect(namesOf({ props: unused })).toEqual(["size", "shape", "strokeWidth", "xEnd", "yEnd"]);
});

test.each([
  ["Bar", "position", '`"stack"`'],
  ["Line", "position", '`"identity"`'],
  ["Pointless", "size", "`4`"],
  ["Area", "alpha", "`0.5`"],
  ["Trend", "method", '`"linear"`'],
  ["Catenary", "sag", "none"],
  ["Top", "n", "required"],
])("the default of %s's %s is %s", (component, name, text) =>
  expect(propOf(component, name).default).toBe(text),
);

test.each([
  ["Catenary", "chainLength", "number"],
  ["Pie", "center", "choice"],
  ["Summarize", "every", "choice"],
  ["Bar", "orientation", "choice"],
  ["Bar", "label", "choice"],
  ["Bar", "position", "choice"],
  ["Bar", "mapping", "keys"],
  ["Pointless", "location", "several"],
  ["PointGlow", "glowColor", "color"],
  ["Zoom", "onChange", "callback"],
])("%s's %s has a control for a %s", (component, name, kind) =>
  expect(controlKind(propOf(component, name))).toBe(kind),
);

test.each([
  ["Chaikin", "iterations", { min: 0, max: 10, step: 1 }],
  ["Curve", "curvature", { min: -1, max: 1, step: 0.01 }],
  ["UnitBar", "cellPadding", { min: 0, max: 0.45, step: 0.01 }],
  ["Histogram", "bins", { min: 1, max: 120, step: 1 }],
  ["Top", "n", { min: 1, max: 10, step: 1 }],
])("the slider of %s's %s keeps to its validator", (component, name, slider) =>
  expect(sliderOf(propOf(component, name), undefined)).toEqual(slider),
);

test.each([
  ["Catenary", "sag", "[2, 1, null]", [2, 1, null]],
  ["Catenary", "sag", ".5", 0.5],
  ["Catenary", "sag", "deep", "deep"],
  ["Catenary", "sag", "", undefined],
  ["Bar", "position", "{ type: 'dodge', width: 1 }", { type: "dodge", width: 1 }],
  ["Bar", "format", ".2", ".2"],
  ["Plot", "title", "2024", "2024"],
  ["Plot", "title", "[1]", "[1]"],
  ["Pie", "center", "true", "true"],
  ["VLine", "xIntercept", "2024", 2024],
  ["VLine", "xIntercept", "2024-08-15", "2024-08-15"],
])("in %s's %s, %j is read as %j", (component, name, text, value) =>
  expect(readTyped(propOf(component, name), text)).toEqual(value),
);
