// @vitest-environment jsdom
import fc from "fast-check";
import { expect, test } from "vitest";
import { runsOf } from "../support/runs";
import { histories, play } from "./histories/model";

const numRuns = runsOf(40);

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
