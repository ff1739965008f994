import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of `src` may import only from those before it. */
const FOLDERS = ["core", "grammar", "layout", "geoms", "components", "family"];

const forbid = (files, patterns) => ({
  files,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  globalIgnores(["**/dist", "**/.next", "**/next-env.d.ts", "storybook-static"]),
  js.configs.recommended,
  typescript.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "react-hooks/exhaustive-deps": ["error", { additionalHooks: "useBeforePaint" }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  ...FOLDERS.slice(0, -1).map((folder, place) =>
    forbid(
      [`src/${folder}/**`],
      [
        {
          regex: `\\.\\./(${FOLDERS.slice(place + 1).join("|")})/`,
          message: "Data flows one way: import only from earlier folders.",
        },
        ...(place === 0 ? [{ regex: "^(react|@visx)", message: "The core is plain maths." }] : []),
        ...(place === 1 || place === 2
          ? [{ regex: "^react", allowTypeImports: true, message: "This folder is pure." }]
          : []),
      ],
    ),
  ),
  forbid(
    ["src/family/**"],
    [{ regex: "^\\.\\./(?!core/|extend\\.js)", message: "These layers prove the public extension points." }],
  ),
  forbid(["examples/**", "stories/**"], [{ regex: "/src/", message: "Import the package by name." }]),
);
