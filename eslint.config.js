import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of `src` may import only from those before it. */
const FOLDERS = ["core", "grammar", "layout", "draw", "layers", "react", "static", "server"];

/** What a folder may not import, beside the folders after it. */
const NO_REACT = { regex: "^react", allowTypeImports: true, message: "This folder is pure." };
const NO_STATE = [
  { regex: "^react-dom", message: "The static entry imports this folder." },
  {
    regex: "^react$",
    importNamePattern: "^(use(?!Id$)|createContext$|(Pure)?Component$)",
    message: "The static entry imports this folder. State and context belong in src/react.",
  },
];
const LIMITS = {
  core: [{ regex: "^(react|@visx)", message: "The core is plain maths." }],
  grammar: [NO_REACT],
  layout: [NO_REACT],
  draw: NO_STATE,
  layers: NO_STATE,
  static: [...NO_STATE, { regex: "\\.\\./react/", message: "The two hosts share only earlier folders." }],
  server: [{ regex: "\\.\\./static/", message: "This serves the live host." }],
};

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
  {
    files: ["tests/package/jest/*.js"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  ...FOLDERS.map((folder, place) =>
    forbid(
      [`src/${folder}/**`],
      [
        {
          regex: `\\.\\./(${FOLDERS.slice(place + 1).join("|")})/`,
          message: "Data flows one way: import only from earlier folders.",
        },
        ...(LIMITS[folder] ?? []),
      ],
    ),
  ),
  forbid(
    [
      "src/layers/{chaikin,fourier,lexis,pointGlow,polygon,ribbon}.*",
      "src/layers/{areaFade,bar,filled,histogram,rect}/**",
    ],
    [
      {
        regex: "^(\\.\\./)+(?!\\.\\./|core/|bar/|filled/|extend\\.js)|^\\./(?!filled/)\\w+/",
        message: "These layers prove the public extension points.",
      },
      ...NO_STATE,
    ],
  ),
  forbid(["examples/**", "stories/**"], [{ regex: "/src/", message: "Import the package by name." }]),
);
