import { readFileSync } from "node:fs";
import { cloneElement } from "react";
import * as jsx from "react/jsx-runtime";
import * as library from "react-pointless";
import ts from "typescript";
import { ON_WHITE, testGallery } from "../support/gallery";

const [, code] = /^```tsx\n(.*?)^```/ms.exec(readFileSync("README.md", "utf8"));
const compilerOptions = { module: "commonjs", jsx: "react-jsx" };
const { outputText } = ts.transpileModule(code, { fileName: "readme.tsx", compilerOptions });
const exports = {};
new Function("exports", "require", outputText)(exports, (name) =>
  name === "react-pointless" ? library : jsx,
);

// The README's first picture is drawn by the code under it.
testGallery({ readme: cloneElement(exports.chart, { width: 720, height: 250, theme: ON_WHITE }) });
