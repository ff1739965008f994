import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../../src/hover/dom/unpack";
import { pack } from "../../src/hover/write/pack";

// JSON has no negative zero.
const leaf = fc.oneof(
  fc.integer().map((hundredths) => hundredths / 100),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  fc.constantFrom(0, 1, 1e12, "", "1", "null"),
  fc.string(),
);
const tree = fc.oneof(leaf, fc.tuple(leaf, leaf, leaf), fc.tuple(leaf, fc.array(leaf, { maxLength: 2 })));

test("any list of trees comes back as it was", () =>
  fc.assert(
    fc.property(fc.array(tree, { maxLength: 80, size: "max" }), (trees) => {
      expect(unpack(JSON.parse(JSON.stringify(pack(trees))))).toEqual(trees);
    }),
  ));

test("what is constant, evenly spaced or a fixed step from another leaf takes no room", () => {
  const pixels = Array.from({ length: 1000 }, (_, i) => (i * i) % 397);
  const alone = JSON.stringify(pack(pixels)).length;
  const together = JSON.stringify(
    pack(pixels.map((pixel, i) => ["circle", pixel, pixel + 12.5, i, pixel])),
  ).length;
  expect(together - alone).toBeLessThan(80);
});
