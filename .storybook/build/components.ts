import { runnerImport, type Plugin } from "vite";
import { readComponentTypes } from "./propTypes.ts";

const ID = "virtual:components";

/** Serves the props of every component. They are read once, so restart Storybook after a change to one. */
export function componentDocs(): Plugin {
  return {
    name: "component-docs",
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      // It imports the library's source, which Node cannot load by itself.
      const { module } = await runnerImport<typeof import("./propValues.ts")>(
        "./.storybook/build/propValues.ts",
        { oxc: { jsx: { development: false } } },
      );
      const byName = readComponentTypes().map((component) => [component.name, module.withValues(component)]);
      return `export const components = JSON.parse(${JSON.stringify(JSON.stringify(Object.fromEntries(byName)))});`;
    },
  };
}
