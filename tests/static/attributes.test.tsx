import { readFileSync } from "node:fs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { renderToSvg } from "react-pointless/static";
import { expect, test, vi } from "vitest";

const inner = (markup) => markup.replace(/^<svg[^>]*>/, "");
const written = (render, props, tag = "g") => inner(render(<svg>{createElement(tag, props)}</svg>));

const types = readFileSync("node_modules/@types/react/index.d.ts", "utf8");
const [, declared] = /interface SVGAttributes<T>(.*?)\n {4}}/s.exec(types);
const ATTRIBUTES = [...declared.matchAll(/^ {8}(\w+)\?/gm)]
  .map(([, name]) => name)
  .filter((name) => name !== "style");

test.each(["a<b>&\"'", 1.5, true, false, null])(
  "every SVG attribute that React types is written as React writes it, given %j",
  (value) => {
    // React remarks on the booleans that it leaves out.
    vi.spyOn(console, "error").mockImplementation(() => undefined);
    expect(ATTRIBUTES.length).toBeGreaterThan(240);
    const all = (render) =>
      [...ATTRIBUTES, "data-a", "aria-hidden"].map((name) => written(render, { [name]: value }));
    expect(all(renderToSvg)).toEqual(all(renderToStaticMarkup));
  },
);

test.each([
  {
    style: {
      fontSize: 12,
      opacity: 0.5,
      strokeWidth: 2,
      margin: 0,
      "--myGap": 3,
      WebkitLineClamp: 2,
      color: '"<',
      top: null,
    },
  },
  { style: {} },
  { onClick: () => undefined, children: [0, "a", null, [true, 1n]] },
  { dangerouslySetInnerHTML: { __html: "<rect></rect>" } },
])("so is %o", (props) => expect(written(renderToSvg, props)).toBe(written(renderToStaticMarkup, props)));

test("nothing in a prop or a tag can become a script", () => {
  const props = {
    'a="1" b': "c",
    onload: "run()",
    "xlink:href": "javascript:run()",
    href: " Java\tScript:run()",
    xlinkHref: "javascript:run()",
  };
  expect(written(renderToSvg, props, "a")).toBe("<a></a></svg>");
  expect(() => written(renderToSvg, {}, "g><script")).toThrow("a tag's name");
});
