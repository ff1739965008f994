import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { typeErrors } from "./support/compile";

test("a misspelt field, location or prop does not compile, and right ones do", () => {
  expect(typeErrors(readdirSync("tests/types").map((name) => `tests/types/${name}`))).toEqual([]);
});
