// The same props for Storybook's own Controls panel.
import type { ArgTypesEnhancer, StrictInputType } from "storybook/internal/types";
import { components } from "virtual:components";
import { logValue, type Props } from "../code/file";
import { isPlainData } from "../code/literal";
import { GROUP_TITLES, type ComponentDoc, type PropDoc } from "./propDoc";
import { controlKind, readTyped, sliderOf } from "./values";

/** The component that a page or a story is about: the one that ends its title. */
export function componentOf(title: string): ComponentDoc | undefined {
  return components[title.split("/").at(-1) ?? ""];
}

type Control = Pick<StrictInputType, "control" | "options">;

function controlOf(prop: PropDoc, initial: unknown): Control {
  const kind = controlKind(prop);
  if (kind === "none" || !isPlainData(initial)) return { control: false };
  if (kind === "several" && typeof initial !== "string")
    return { control: { type: "inline-check" }, options: prop.choices };
  if (kind === "keys" || typeof initial === "object") return { control: { type: "object" } };
  const isSwitch = prop.choices.length === 2 && prop.choices.includes(true) && !prop.forms.includes("text");
  // A switch that is off would misstate a default of true.
  if (kind === "callback" || (isSwitch && !prop.default.includes("true")))
    return { control: { type: "boolean" } };
  if (kind === "number" || (typeof initial === "number" && prop.bounds))
    return { control: { type: "range", ...sliderOf(prop, initial) } };
  if (kind === "color") return { control: { type: "color" } };
  // The panel has no control for both choices and text, so it is the one that serves more values.
  if (kind === "text" || (prop.forms.includes("text") && prop.choices.length <= 2))
    return { control: { type: "text" } };
  return { control: { type: "select" }, options: prop.choices };
}

function argTypeOf(prop: PropDoc, initial: unknown, isFixed: boolean): StrictInputType {
  const { name, group, meaning, choices, forms } = prop;
  return {
    name,
    description: meaning,
    ...(isFixed ? { control: false } : controlOf(prop, initial)),
    table: {
      category: group === "own" ? undefined : GROUP_TITLES[group],
      defaultValue: { summary: prop.default.replaceAll("`", "") },
      type: { summary: [...choices.map((choice) => JSON.stringify(choice)), ...forms].join(" | ") },
    },
  };
}

export const derivedArgTypes: ArgTypesEnhancer = ({ title, initialArgs, argTypes, parameters }) => {
  const props = componentOf(title)?.props ?? [];
  const fixed: string[] = parameters.template?.fixed ?? [];
  const derived = props.map((prop) => [
    prop.name,
    argTypeOf(prop, initialArgs[prop.name], fixed.includes(prop.name)),
  ]);
  // A lent stat or geom brings props of its own, which Storybook has told from their values.
  const others = Object.entries(argTypes).filter(([name]) => !props.some((prop) => prop.name === name));
  return Object.fromEntries([...derived, ...others]);
};
// It runs after Storybook's own guesses, and replaces them.
derivedArgTypes.secondPass = true;

/** The props that the panel's values stand for. */
export function propsFromPanel({
  title,
  args,
  initialArgs,
}: {
  title: string;
  args: Props;
  initialArgs: Props;
}): Props {
  const props = componentOf(title)?.props ?? [];
  const read = (name: string, value: unknown): unknown => {
    const prop = props.find((each) => each.name === name);
    if (!prop || value === initialArgs[name]) return value;
    if (controlKind(prop) === "callback") return value ? logValue : undefined;
    return typeof value === "string" && !prop.choices.includes(value) ? readTyped(prop, value) : value;
  };
  return Object.fromEntries(Object.entries(args).map(([name, value]) => [name, read(name, value)]));
}
