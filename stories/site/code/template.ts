// A story's code with a hole for its args. `.storybook/build/templates.ts` cuts it out of the story's file.

/** Some code, and the top-level names that it uses. */
export interface Piece {
  text: string;
  uses: string[];
}

export interface Template {
  /** The module that each imported name comes from. */
  imports: Record<string, string>;
  /** Top-level declarations by name, in the order in which they are written. */
  declarations: Record<string, Piece>;
  /** The statements of the story's component. Its args go between the parts. */
  body: { parts: string[]; uses: string[] };
  /** How those of its args are written that are not plain data, such as a function. */
  args: Record<string, Piece>;
  /** Props that are written after the args, and so win over args. */
  fixed: string[];
}

/** The one module from which copied code imports rows. */
export const DATA_MODULE = "./data";
