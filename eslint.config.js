import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of `src` may import only from those before it. */
const FOLDERS = [
  "core",
  "bins",
  "grammar",
  "layout",
  "draw",
  "wrappers",
  "layers",
  "compose",
  "controls",
  "visx",
  "dom",
  "react",
  "static",
  "hover",
  "server",
];

/** The same for the parts of `grammar`: first what all stages share, and then the stages in the order that they run. */
const GRAMMAR = [
  ...["aesthetics", "theme", "memo", "conventions", "read", "units", "definitions", "spec"],
  ...["columns", "axes", "groups", "stats", "positions", "marks", "scales", "warnings", "model", "pipeline"],
];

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
  bins: [NO_REACT],
  grammar: [NO_REACT],
  layout: [NO_REACT],
  draw: NO_STATE,
  wrappers: NO_STATE,
  layers: NO_STATE,
  compose: NO_STATE,
  controls: NO_STATE,
  visx: NO_STATE,
  dom: [NO_REACT],
  static: [...NO_STATE, { regex: "\\.\\./react/", message: "The two hosts share only earlier folders." }],
  hover: [{ regex: "\\.\\./react/", message: "This serves the static host." }],
  server: [{ regex: "\\.\\./static/", message: "This serves the live host." }],
};

const later = (names, place) => `(${names.slice(place + 1).join("|")})`;

const limitsOf = (folder) => [
  {
    regex: `\\.\\./${later(FOLDERS, FOLDERS.indexOf(folder))}/`,
    message: "Data flows one way: import only from earlier folders.",
  },
  ...(LIMITS[folder] ?? []),
];

const forbid = (files, patterns) => ({
  files,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  globalIgnores(["**/dist", "**/.next", "**/next-env.d.ts", "storybook-static"]),
  { files: ["**/*.jsx"] },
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
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(CallExpression, NewExpression)[callee.name='Object']",
          message: "Object(x) is `any` in disguise. Use a typed field, a type guard, or core/unknown.ts.",
        },
      ],
    },
  },
  {
    files: ["tests/package/jest/*.js"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  ...FOLDERS.map((folder) => forbid([`src/${folder}/**`], limitsOf(folder))),
  ...GRAMMAR.slice(0, -1).map((part, place) =>
    forbid(
      [`src/grammar/${part}/**`, `src/grammar/${part}.ts`],
      [
        ...limitsOf("grammar"),
        {
          regex: `^(\\.\\./${later(GRAMMAR, place)}(/|\\.js)|\\./${later(GRAMMAR, place)}/|\\./(model|pipeline)\\.js)`,
          message: "A stage of the grammar imports only from those before it.",
        },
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
        regex: "^(\\.\\./)+(?!\\.\\./|core/|bins/|bar/|filled/|extend\\.js)|^\\./(?!filled/)\\w+/",
        message: "These layers prove the public extension points.",
      },
      ...NO_STATE,
    ],
  ),
  forbid(
    ["src/wrappers/{cumulative,relative}.ts"],
    [
      {
        regex: "^(?!\\.\\./core/|\\./extend\\.js)",
        message: "These wrappers prove the public way to write one.",
      },
    ],
  ),
  forbid(["examples/**", "stories/**"], [{ regex: "/src/", message: "Import the package by name." }]),
);
