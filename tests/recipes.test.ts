// `npm run gallery` copies the recipes' code into their page; `npm test` fails while the two differ.
import { readdirSync, readFileSync } from "node:fs";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";

const page = readFileSync("docs/recipes.md", "utf8");
const BLOCK = /(\]\(\.\.\/(examples\/recipes\/[^)]+)\)\n\n```tsx\n).*?^```/gms;

test("docs/recipes.md shows every recipe as it is", async () => {
  expect([...page.matchAll(BLOCK)].map(([, , path]) => path.split("/").at(-1)).sort()).toEqual(
    readdirSync("examples/recipes").sort(),
  );
  const current = page.replace(BLOCK, (_, start, path) => `${start}${readFileSync(path, "utf8")}\`\`\``);
  await expect(current).toMatchFileSnapshot("../docs/recipes.md");
});

const recipes = import.meta.glob(["../examples/recipes/*", "!**/*.test.*"], { eager: true });

test.each(Object.entries(recipes))("%s draws on a server, with no warning", async (_, recipe) => {
  const markup = recipe.GET ? await recipe.GET().text() : renderToString(createElement(recipe.default));
  expect(markup).toMatch(/data-(location|bar|tile|slice)/);
});
