import { expect, test } from "vitest";
import { typeErrors } from "./support/compile";

test("a misspelt field, location or prop does not compile, and right ones do", () => {
  expect(typeErrors(["tests/types/props.tsx", "tests/types/static.tsx", "tests/types/arrow.tsx"])).toEqual(
    [],
  );
});
