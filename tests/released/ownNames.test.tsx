// What a user's stat or geom calls its own stays its own, whatever names the library has since come to use.
import { defineLayer, Line, lineGeom, Point } from "react-pointless";
import { expect, test } from "vitest";
import { draw, posts } from "../support/draw";

const anything = (value) => value;
const classGeom = {
  name: "classed",
  aesthetics: ["x", "y"],
  options: { className: anything },
  draw: ({ options }) => <circle className={[options.className].flat().join(" ")} />,
};

test.each([["ring"], [["ring", "wide"]]])("a geom's own className of %j is not the layer's", (className) => {
  const Classed = defineLayer({ name: "Classed", geom: classGeom });
  for (const layer of [<Classed className={className} />, <Point geom={classGeom} className={className} />]) {
    const { attrs } = draw(posts, layer);
    expect(attrs("[data-layer]", "class")).toEqual([null]);
    expect(attrs("[data-layer] circle", "class")).toEqual([[className].flat().join(" ")]);
  }
});

test("nor is that of a stat or of a definition", () => {
  const options = { className: anything };
  const stat = { name: "same", options, compute: ({ x, y }) => ({ x, y }) };
  const Own = defineLayer({ name: "Own", geom: lineGeom, options });
  expect(draw(posts, <Line stat={stat} className={7} />).attrs("[data-layer]", "class")).toEqual([null]);
  expect(draw(posts, <Own className="a" />).attrs("[data-layer]", "class")).toEqual([null]);
});

test.each([{ offset: 3 }, { offset: [1] }, { offset: "mean" }, { width: 2 }, { inputsOf: [0] }])(
  "a stat may also return %j",
  (more) => {
    const lineOf = (extra) =>
      draw(posts, <Line stat={{ name: "same", compute: ({ x, y }) => ({ x, y, ...extra }) }} />);
    expect(lineOf(more).path("line")).toBe(lineOf({}).path("line"));
  },
);
