import { invalidProp, PlotError } from "../../core/error.js";
import { choiceOption, numberOption, readExactOptions } from "../../core/options.js";
import { isRecord } from "../../core/unknown.js";
import { standaloneSvg } from "./standaloneSvg.js";

export interface ExportOptions {
  /** Default: `"png"`. */
  type?: "svg" | "png" | undefined;
  /** How many times as large as on the page. Default: 2 for a PNG, and 1 for an SVG. */
  scale?: number | undefined;
}

const OPTIONS = {
  type: choiceOption(["svg", "png"], "png"),
  scale: numberOption(undefined, { min: 0.1, max: 20 }),
};

async function toPng(page: Document, markup: string, width: number, height: number): Promise<Blob> {
  const image = page.createElement("img");
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;
  await image.decode().catch(() => {
    const message = `The browser would not draw the chart as an image. If the page has a Content Security Policy, add data: to its img-src; or use type "svg".`;
    throw new PlotError("invalid-prop", "exportChart", message);
  });
  const canvas = Object.assign(page.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (png) return png;
  const message = `The browser cannot make a picture of ${width} by ${height} pixels. Use a smaller scale.`;
  throw new PlotError("limit-exceeded", "exportChart", message);
}

/** A file of a chart as its page shows it, with the page's colours and background, and with no card or button. */
export async function exportChart(
  svg: SVGSVGElement | null | undefined,
  options?: ExportOptions,
): Promise<Blob> {
  if (svg?.localName !== "svg" || !svg.isConnected)
    throw invalidProp(
      "exportChart",
      "the first argument",
      svg?.localName ?? svg,
      "an <svg> that is in the page, such as a plot's ref.current",
    );
  if (options != null && !isRecord(options))
    throw invalidProp("exportChart", "the second argument", options, 'options such as { type: "svg" }');
  const { type, scale = type === "png" ? 2 : 1 } = readExactOptions("exportChart", OPTIONS, options);
  const { markup, width, height } = standaloneSvg(svg, scale);
  return type === "svg"
    ? new Blob([markup], { type: "image/svg+xml" })
    : toPng(svg.ownerDocument, markup, width, height);
}
