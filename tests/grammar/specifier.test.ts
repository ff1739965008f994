import { utcFormat } from "@visx/vendor/d3-time-format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeSpecified } from "../../src/grammar/conventions/specifier";
import { zoneOf } from "../../src/grammar/conventions/zone";
import { runsOf } from "../support/runs";

const DAY = 86_400_000;
const directive = fc
  .tuple(fc.constantFrom("", "-", "_", "0"), fc.constantFrom(..."aAbBdefgGHIjLmMpqQsSuUVwWyYZ%k"))
  .map(([flag, name]) => `%${flag}${name}`);
const aroundNewYear = fc
  .tuple(fc.integer({ min: 1900, max: 2100 }), fc.integer({ min: -8 * DAY, max: 8 * DAY }))
  .map(([year, away]) => Date.UTC(year, 0) + away);

test("a specifier is written as d3-time-format writes it", () =>
  fc.assert(
    fc.property(
      fc.array(directive, { minLength: 8, maxLength: 16 }),
      fc.oneof(aroundNewYear, fc.integer({ min: -6e13, max: 6e13 })),
      (directives, instant) => {
        const specifier = directives.join(" at ");
        expect(writeSpecified(instant, specifier, "en-US", zoneOf("UTC"))).toBe(
          utcFormat(specifier)(new Date(instant)),
        );
      },
    ),
    { numRuns: runsOf(1000) },
  ));

test("the date and the time are on the zone's clock, and the epoch is not", () =>
  expect(writeSpecified(1e12, "%c %Z %s", "en-US", zoneOf("Asia/Kolkata"))).toBe(
    "2001-09-09 07:16:40 +0530 1000000000",
  ));
