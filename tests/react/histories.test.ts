// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { histories, play } from "./histories/model";

const numRuns = fc.readConfigureGlobal().numRuns / 5;

test.each([false, true])(
  "no history leaves a trace in the markup (StrictMode: %s)",
  { timeout: 600_000 },
  (strict) =>
    fc.assert(
      fc.asyncProperty(histories, (history) =>
        play(history, strict, (seen, fresh) => expect(seen).toEqual(fresh)),
      ),
      { numRuns },
    ),
);
