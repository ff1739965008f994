// @vitest-environment jsdom
import { Line, Plot } from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { expect, test } from "vitest";
import { parse, posts } from "../support/draw";

const file = (props, child?) =>
  parse(
    renderToSvg(
      <Plot data={posts} mapping={{ x: "x", y: "y" }} {...props}>
        <Line />
        {child}
      </Plot>,
    ),
  );

test.each([
  "@media (width < 400px) { g { & text { fill: red } } }",
  "g { background: url(\"data:image/svg+xml,<svg xmlns='a'></svg>?a=1&b=2\") }",
  "g[data-a]]> b { fill: red }",
])("a <style> that holds %s", (css) => {
  expect(file({}, <style>{css}</style>).querySelector("style").textContent).toBe(css);
});

test.each(["0,0,300,400", "0, 0, 300, 400", " 0  0\n300 400 "])(
  "viewBox=%j gives the file its width",
  (viewBox) => {
    expect(file({ viewBox }).getAttribute("width")).toBe("300");
  },
);
