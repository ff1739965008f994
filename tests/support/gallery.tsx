// `npm run gallery` redraws the pictures in the docs; `npm test` fails while they are out of date.
import { Plot } from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { expect, test } from "vitest";

export const [BLUE, ORANGE, GREEN] = ["#0072b2", "#d55e00", "#009e73"];
export const untitled = { label: null };

/** An image cannot take the page's colour, so it brings a background. */
export const ON_WHITE = { background: "white", textColor: "#1b1f24", color: "#1b1f24" };

/** A plot of the gallery's size. */
export const Frame = (props) => (
  <Plot
    mapping={{ x: "x", y: "y" }}
    width={400}
    height={260}
    xScale={untitled}
    yScale={untitled}
    legend="none"
    theme={ON_WHITE}
    {...props}
  />
);

/** Holds each file of docs/gallery to the chart of its name. */
export function testGallery(charts) {
  test.each(Object.keys(charts))("docs/gallery/%s.svg is up to date", async (name) => {
    await expect(`${renderToSvg(charts[name])}\n`).toMatchFileSnapshot(`../../docs/gallery/${name}.svg`);
  });
}
