import { readdirSync } from "node:fs";
import { withCustomConfig, type ComponentDoc } from "react-docgen-typescript";
import type { Plugin } from "vite";

const FILES = [
  ...readdirSync("src/react/layers").map((name) => `src/react/layers/${name}`),
  "src/react/Plot.tsx",
  "src/layers/sparkline/Sparkline.tsx",
];

/** A module's path within the source or the build, without its ending. */
function moduleOf(path: string): string | undefined {
  return /(?:^|\/)(?:src|dist)\/(?!.*node_modules)(.*)\.[jt]sx?$/.exec(path)?.[1];
}

/** Layers are made by a function, so only the type checker can find their props and doc comments. */
function readDocs(): ComponentDoc[] {
  const parser = withCustomConfig("tsconfig.json", {
    shouldExtractLiteralValuesFromEnum: true,
    shouldRemoveUndefinedFromOptional: true,
    propFilter: (prop) => !prop.declarations?.every(({ fileName }) => fileName.includes("node_modules")),
  });
  return parser.parse(FILES).filter(({ displayName }) => /^[A-Z]/.test(displayName));
}

/** Gives each component the props of its source. Storybook's own plugin could not do that for the built package. */
export function propDocs(): Plugin {
  const docs = new Map(readDocs().map((doc) => [moduleOf(doc.filePath), doc]));
  return {
    name: "prop-docs",
    transform(code, id) {
      const doc = docs.get(moduleOf(id));
      if (!doc) return null;
      const { displayName, description, props } = doc;
      const withoutPaths = JSON.stringify({ displayName, description, props }, (key, value) =>
        key === "parent" || key === "declarations" ? undefined : value,
      );
      return { code: `${code}\n${displayName}.__docgenInfo = ${withoutPaths};`, map: null };
    },
  };
}
