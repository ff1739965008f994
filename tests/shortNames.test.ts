import { expect, test } from "vitest";
import { INNER_NAMES } from "../vite.shortNames";
import { reservedNames } from "./support/reservedNames";

test("the build shortens no name that users, another library or a string could ask for", () => {
  const reserved = reservedNames();
  expect(["toScale", "binStart", "thousands", "typeId"].map((name) => reserved.get(name))).toEqual([
    "public",
    "text",
    "foreign",
    "foreign",
  ]);
  expect(INNER_NAMES.filter((name) => reserved.has(name))).toEqual([]);
  expect(new Set(INNER_NAMES).size).toBe(INNER_NAMES.length);
});
