import type { ReactElement, Ref, SVGAttributes } from "react";
import {
  booleanOption,
  colorOption,
  numberOption,
  readOptions,
  type Option,
  type Options,
} from "../../core/options.js";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Location } from "../../core/pointless.js";
import { summarise } from "../../core/summary.js";
import { visibleRuns } from "../../draw/geoms/thin.js";
import { readDomain, readValues, runsOf } from "./values.js";
import { fillWords, readWords, type Words } from "../../grammar/conventions/words.js";

interface OwnProps<Length> {
  /** The values, evenly spaced. `null` leaves a gap. */
  data?: ArrayLike<number | null | undefined> | null | undefined;
  /** Pixels, or `"100%"` to fill the container. Default: 100. */
  width?: Length | undefined;
  /** Pixels, or `"100%"`. Default: 24. */
  height?: Length | undefined;
  /** Which values get a mark; `[]` for none. Default: the minimum, the maximum and the last. */
  location?: Location | "all" | readonly (Location | "all")[] | undefined;
  /** A CSS colour. Default: that of the text around it. */
  color?: string | undefined;
  /** Shades the area under the line. Default: false. */
  area?: boolean | undefined;
  /** `[min, max]`, where `null` follows the data. Give all sparklines of a table the same, to compare its rows. */
  domain?: readonly (number | null)[] | undefined;
  /** Replaces the texts that screen readers hear. `defaultWords` lists them. */
  words?: Partial<Words> | undefined;
  /** The `<svg>`, from React 19 on. */
  ref?: Ref<SVGSVGElement>;
}

/** Props that a sparkline does not use itself go to its `<svg>`. `Length` is what `width` and `height` may be. */
export interface SparklineProps<Length = number>
  extends OwnProps<Length>, Omit<SVGAttributes<SVGSVGElement>, keyof OwnProps<Length>> {}

const LOCATIONS = ["first", "last", "minimum", "maximum"] as const;

function lengthOption(fallback: number): Option<number | "100%"> {
  return (value, reject) =>
    value === "100%"
      ? value
      : numberOption(fallback, { min: 0, max: 100_000 })(value, (pixels) => reject(`${pixels}, or "100%"`));
}

const OPTIONS: Options<{
  width: number | "100%";
  height: number | "100%";
  location: readonly Location[];
  color: string | undefined;
  area: boolean;
}> = {
  width: lengthOption(100),
  height: lengthOption(24),
  location(value, reject) {
    if (value === undefined) return ["minimum", "maximum", "last"];
    const names = [value]
      .flat()
      .flatMap((name) =>
        name === "all"
          ? LOCATIONS
          : (LOCATIONS.find((known) => known === name) ??
            reject(`"${LOCATIONS.join('", "')}" or "all", or an array of them`)),
      );
    return [...new Set(names)];
  },
  color: colorOption,
  area: booleanOption(false),
};

const RADIUS = 2;
/** Keeps a mark inside the picture. */
const INSET = RADIUS + 0.5;

/** The size at which a side of "100%" is drawn, before it is stretched to fit. */
const STRETCHED = { width: 300, height: 48 };

/** Six significant digits, but never fewer than the whole part. */
function write(value: number): string {
  return String(
    Number.isInteger(value) || Math.abs(value) >= 1e6 ? Math.round(value) : +value.toPrecision(6),
  );
}

/** A whole chart the size of a word, for a table's cell. It needs no `<Plot>` and no script. */
export function Sparkline(props: SparklineProps<number | "100%">): ReactElement {
  const {
    data,
    domain,
    width: _width,
    height: _height,
    location: _location,
    color: _color,
    area: _area,
    words,
    children,
    ...svgProps
  } = props;
  const size = readOptions("Sparkline", OPTIONS, props);
  const { location, color = "currentColor", area } = size;
  const stretches = size.width === "100%" || size.height === "100%";
  const width = size.width === "100%" ? STRETCHED.width : size.width;
  const height = size.height === "100%" ? STRETCHED.height : size.height;
  const values = readValues(data);
  const { low, high, lowAt, highAt } = summarise(values);
  const [bottom, top] = readDomain(domain, low, high);
  const isThere = (value: number): boolean => !Number.isNaN(value);
  const places = {
    first: values.findIndex(isThere),
    last: values.findLastIndex(isThere),
    minimum: lowAt,
    maximum: highAt,
  };

  const step = Math.max(0, width - 2 * INSET) / (values.length - 1);
  const x = (i: number): number => (values.length > 1 ? INSET + i * step : width / 2);
  // Halves cannot overflow.
  const yOf = (value: number): number =>
    INSET +
    Math.max(0, height - 2 * INSET) *
      (top > bottom ? (top / 2 - value / 2) / (top / 2 - bottom / 2) : 0.5 + Math.sign(top - value));
  const y = (i: number): number => yOf(values[i]);
  // Thinning copies the values twice, which only a line with more of them than pixels repays.
  const runs =
    values.length > width
      ? visibleRuns({ length: values.length, x, y }, { x: 0, y: 0, width, height })
      : runsOf(values);
  // A value between two gaps is a line of no length, whose round ends make a dot.
  const lines = runs.map((run) => {
    let d = "";
    for (const i of run) d += (d ? "L" : "M") + pixelPair(x(i), y(i));
    return run.length > 1 ? d : `${d}h0`;
  });
  // The area reaches zero if that is in view, and else the nearer edge.
  const foot = roundPixel(bottom >= 0 && top ? height : top <= 0 && bottom ? 0 : yOf(0));
  const [first, last, lowest, highest] = LOCATIONS.map((name) => write(values[places[name]] ?? NaN));
  const texts: Record<string, string> = { first, last, lowest, highest };
  const label = fillWords(
    readWords("Sparkline", words),
    lowAt < 0 ? "emptySparkline" : "sparkline",
    (name) => texts[name],
  );
  const viewBox = `0 0 ${width} ${height}`;
  const paths = lowAt >= 0 && (
    <>
      {area && (
        <path
          data-area=""
          d={lines.map((line, k) => `${line}V${foot}H${roundPixel(x(runs[k][0]))}Z`).join("")}
          fillOpacity={0.15}
        />
      )}
      <path
        d={lines.join("")}
        fill="none"
        stroke={color}
        strokeWidth={svgProps.strokeWidth ?? 1.25}
        strokeLinecap="round"
        strokeLinejoin="round"
        vectorEffect={stretches ? "non-scaling-stroke" : undefined}
      />
    </>
  );
  // Only the paths are stretched. The marks are placed by shares of the box, and so stay round.
  const place = (pixel: number, length: number): number | string =>
    stretches ? `${roundPixel((100 * pixel) / length)}%` : roundPixel(pixel);
  const isInView = (name: Location): boolean =>
    !stretches || (y(places[name]) >= 0 && y(places[name]) <= height);
  return (
    <svg
      width={size.width}
      height={size.height}
      viewBox={stretches ? undefined : viewBox}
      role="img"
      aria-label={label}
      fill={color}
      display={stretches ? "block" : undefined}
      overflow={stretches ? "visible" : undefined}
      {...svgProps}
    >
      {stretches ? (
        <svg width="100%" height="100%" viewBox={viewBox} preserveAspectRatio="none">
          {paths}
        </svg>
      ) : (
        paths
      )}
      {lowAt >= 0 &&
        location
          .filter(isInView)
          .map((name) => (
            <circle
              key={name}
              data-location={name}
              cx={place(x(places[name]), width)}
              cy={place(y(places[name]), height)}
              r={RADIUS}
            />
          ))}
      {children}
    </svg>
  );
}
