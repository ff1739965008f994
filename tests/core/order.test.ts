import fc from "fast-check";
import { expect, test } from "vitest";
import { ascendingOrder } from "../../src/core/order";

test("agrees with a stable comparison sort on even, tied and bunched keys", () => {
  const key = fc.constantFrom(
    fc.integer({ min: 0, max: 9 }),
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  fc.assert(
    fc.property(
      key.chain((kind) => fc.array(kind, { maxLength: 400, size: "max" })),
      (keys) => {
        expect([...ascendingOrder(keys)]).toEqual(keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]));
      },
    ),
  );
});
