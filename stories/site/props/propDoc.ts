// What the site knows of a component. `.storybook/build` derives it from the library's types and validators.

/** The forms that a prop's value may have, beside its `choices`. */
export type Form = "number" | "text" | "field" | "list" | "object" | "function";

/** The numbers that a prop's validator takes. A missing bound is none. */
export interface Bounds {
  min?: number;
  max?: number;
  whole: boolean;
}

/** `"style"` is what the layer's geom draws, and `"unused"` what only another geom would. */
export type PropGroup = "own" | "style" | "common" | "unused";

export interface PropDoc {
  name: string;
  group: PropGroup;
  /** Markdown. */
  meaning: string;
  /** Markdown. */
  default: string;
  required: boolean;
  choices: (string | boolean)[];
  forms: Form[];
  /** Whether it also takes a list of its `choices`. */
  takesSeveral: boolean;
  bounds?: Bounds;
  /** The keys of an object, such as those of `xScale`. */
  keys?: PropDoc[];
}

export interface ComponentDoc {
  name: string;
  entry: string;
  kind: "chart" | "layer" | "wrapper" | "control";
  meaning: string;
  props: PropDoc[];
}

/** Values for the props that a component cannot do without. */
export function requiredProps({ props }: ComponentDoc): Record<string, unknown> {
  const required = props.filter((prop) => prop.required && prop.name !== "data");
  return Object.fromEntries(required.map(({ name, choices }) => [name, choices[0] ?? 5]));
}

export const GROUP_TITLES: Record<PropGroup, string> = {
  own: "Its own props",
  style: "How it looks",
  common: "As on every layer",
  unused: "Drawn only with another geom",
};
