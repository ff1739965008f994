import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";

const files = readdirSync("src", { recursive: true })
  .map((path) => join("src", path))
  .filter((path) => /\.tsx?$/.test(path));

/** The source files that a file imports, for their types too. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) =>
      [".ts", ".tsx"].map((end) => join(dirname(file), fileName.replace(/\.js$/, end))).find(existsSync),
    );

test("no files import each other in a circle", () => {
  const done = new Set();
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(files.length).toBeGreaterThan(200);
  expect(circles).toEqual([]);
});

test("the lint rules name every part of the grammar", () => {
  const config = readFileSync("eslint.config.js", "utf8");
  const parts = readdirSync("src/grammar").map((name) => name.replace(".ts", ""));
  expect(parts.filter((part) => !config.includes(`"${part}"`))).toEqual([]);
});

test.each([
  [
    "src/grammar/groups/a.ts",
    'export type { Marks } from "../marks/marks.js";',
    "@typescript-eslint/no-restricted-imports",
  ],
  [
    "src/grammar/marks/a.ts",
    'export type { Model } from "../model.js";',
    "@typescript-eslint/no-restricted-imports",
  ],
  [
    "src/grammar/theme.ts",
    'export { lazy } from "./memo/lazy.js";',
    "@typescript-eslint/no-restricted-imports",
  ],
  [
    "src/grammar/marks/a.ts",
    'export { hashId } from "../../layout/ids.js";',
    "@typescript-eslint/no-restricted-imports",
  ],
  ["src/layout/a.ts", "export const { a } = Object(1);", "no-restricted-syntax"],
])("ESLint refuses in %s: %s", async (filePath, code, rule) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});
