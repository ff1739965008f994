import fc from "fast-check";
import { linePath } from "react-pointless";
import { expect, test, vi } from "vitest";

test("a long line is written the same with and without TextDecoder", () => {
  const pixel = fc.oneof(
    fc.double(),
    fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 100),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(pixel, pixel), { minLength: 51, maxLength: 80 }), (points) => {
      const line = { length: points.length, x: (i) => points[i][0], y: (i) => points[i][1] };
      const box = { x: 0, y: 0, width: 640, height: 400 };
      const asBytes = linePath(line, box);
      vi.stubGlobal("TextDecoder", undefined);
      const asStrings = linePath(line, box);
      vi.unstubAllGlobals();
      expect(asBytes).toBe(asStrings);
    }),
  );
});
