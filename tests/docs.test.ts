import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createElement, isValidElement } from "react";
import { renderToString } from "react-dom/server";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { typeErrors } from "./support/compile";

const MODULES = {
  react: await import("react"),
  "react/jsx-runtime": await import("react/jsx-runtime"),
  "react-pointless": await import("react-pointless"),
  "react-pointless/core": await import("react-pointless/core"),
  "react-pointless/hover": await import("react-pointless/hover"),
  "react-pointless/hover/dom": await import("react-pointless/hover/dom"),
  "react-pointless/server": await import("react-pointless/server"),
  "react-pointless/static": await import("react-pointless/static"),
  "@visx/axis": await import("@visx/axis"),
  papaparse: { __esModule: true, ...(await import("papaparse")) },
};

const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true }).map((path) => join("docs", path)),
].filter((path) => path.endsWith(".md"));
const textOf = (page) => readFileSync(page, "utf8");
const RELEASED = "tests/fixtures/released-samples.md";

/** A page's samples. A block that is marked "continued" belongs to the one before it. */
function samplesOf(page) {
  const codes = [];
  for (const [, continued, code] of textOf(page).matchAll(/^```tsx?( continued)?\n(.*?)^```/gms))
    codes.push(continued ? codes.pop() + code : code);
  return codes.map((code, i) => [`${page}.${i + 1}.tsx`, code]);
}

// The recipes are files of their own, with their own test.
const samples = [...pages.filter((page) => !page.endsWith("recipes.md")), RELEASED].flatMap(samplesOf);

test("every sample compiles, of today's docs and of each release's", () => {
  const files = Object.fromEntries(samples.map(([name, code]) => [resolve(name), code]));
  const released = samples.filter(([name]) => name.startsWith(RELEASED)).length;
  expect(released).toBe(132);
  expect(samples.length - released).toBeGreaterThan(25);
  expect(typeErrors(Object.keys(files), files)).toEqual([]);
});

test.each(samples)("%s runs, and draws or prints what it says", async (_, code) => {
  const { outputText } = ts.transpileModule(code, {
    fileName: "sample.tsx",
    compilerOptions: { module: "commonjs", jsx: "react-jsx", target: "es2022" },
  });
  const exports = {};
  const printed = [];
  new Function("exports", "require", "console", outputText)(exports, (name) => MODULES[name], {
    log: (...parts) => printed.push(parts.join(" ")),
  });
  const charts = Object.values(exports).filter(
    (value) => isValidElement(value) || typeof value === "function",
  );
  expect(charts.length + printed.length).toBeGreaterThan(0);
  for (const chart of charts) {
    // A component with hooks can be called only by React.
    const made = isValidElement(chart)
      ? chart
      : /\buse(State|Ref)\b/.test(code)
        ? createElement(chart)
        : await chart({});
    expect(made instanceof Response ? await made.text() : renderToString(made)).toMatch(
      /<g data-layer="\w+"[^>]*><\w|<circle|<path d="M[^"]*C/,
    );
  }
  expect(printed).toEqual([...code.matchAll(/console\.log\(.*\/\/ (.*)/g)].map(([, said]) => said));
});

function linksOf(page) {
  return [...textOf(page).matchAll(/(?:\]\(|src="|href=")(?!https?:)([^)"#]*)#?([^)"]*)/g)].map(
    ([, path, anchor]) => ({ path: path ? join(dirname(page), path) : page, anchor }),
  );
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

describe.each(pages)("%s", (page) => {
  test("links only to files that exist", () => {
    expect(linksOf(page).filter(({ path }) => !existsSync(path))).toEqual([]);
  });

  test("links only to headings that exist", () => {
    expect(linksOf(page).filter(({ path, anchor }) => anchor && !anchorsOf(path).includes(anchor))).toEqual(
      [],
    );
  });
});

const pagesLinkedFrom = (...starts) => starts.flatMap(linksOf).map(({ path }) => path);

test("the gallery leads to the page of every layer", () => {
  const linked = pagesLinkedFrom("docs/gallery.md");
  expect(pages.filter((page) => page.startsWith("docs/layers/") && !linked.includes(page))).toEqual([]);
});

test("every page is at most two links from the task index", () => {
  const near = pagesLinkedFrom("docs/README.md");
  const linked = ["README.md", ...near, ...pagesLinkedFrom(...near)];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});

test("the task index leads to every recipe", () => {
  const linked = linksOf("docs/README.md").map(({ anchor }) => anchor);
  expect(
    anchorsOf("docs/recipes.md")
      .slice(1)
      .filter((anchor) => !linked.includes(anchor)),
  ).toEqual([]);
});
