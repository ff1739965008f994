import type { ReactElement, Ref, SVGAttributes } from "react";
import { booleanOption, colorOption, numberOption, readOptions, type Options } from "../../core/options.js";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Location } from "../../core/pointless.js";
import { summarise } from "../../core/summary.js";
import { visibleRuns } from "../../draw/geoms/thin.js";
import { readDomain, readValues } from "./values.js";

interface OwnProps {
  /** The values, evenly spaced. `null` leaves a gap. */
  data?: ArrayLike<number | null | undefined> | null | undefined;
  /** Pixels. Default: 100. */
  width?: number | undefined;
  /** Pixels. Default: 24. */
  height?: number | undefined;
  /** Which values get a mark; `[]` for none. Default: the minimum, the maximum and the last. */
  location?: Location | "all" | readonly (Location | "all")[] | undefined;
  /** A CSS colour. Default: that of the text around it. */
  color?: string | undefined;
  /** Shades the area under the line. Default: false. */
  area?: boolean | undefined;
  /** `[min, max]`, where `null` follows the data. Give all sparklines of a table the same, to compare its rows. */
  domain?: readonly (number | null)[] | undefined;
  /** The `<svg>`, from React 19 on. */
  ref?: Ref<SVGSVGElement>;
}

/** Props that a sparkline does not use itself go to its `<svg>`. */
export interface SparklineProps extends OwnProps, Omit<SVGAttributes<SVGSVGElement>, keyof OwnProps> {}

const LOCATIONS = ["first", "last", "minimum", "maximum"] as const;

const OPTIONS: Options<{
  width: number;
  height: number;
  location: readonly Location[];
  color: string | undefined;
  area: boolean;
}> = {
  width: numberOption(100, { min: 0, max: 100_000 }),
  height: numberOption(24, { min: 0, max: 100_000 }),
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

/** Six significant digits, but never fewer than the whole part. */
function write(value: number): string {
  return String(
    Number.isInteger(value) || Math.abs(value) >= 1e6 ? Math.round(value) : +value.toPrecision(6),
  );
}

/** A whole chart the size of a word, for a table's cell. It needs no `<Plot>` and no script. */
export function Sparkline(props: SparklineProps): ReactElement {
  const {
    data,
    domain,
    width: _width,
    height: _height,
    location: _location,
    color: _color,
    area: _area,
    children,
    ...svgProps
  } = props;
  const { width, height, location, color = "currentColor", area } = readOptions("Sparkline", OPTIONS, props);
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
  const runs = visibleRuns({ length: values.length, x, y }, { x: 0, y: 0, width, height });
  // A value between two gaps is a line of no length, whose round ends make a dot.
  const lines = runs.map(
    (run) => `M${run.map((i) => pixelPair(x(i), y(i))).join("L")}${run.length > 1 ? "" : "h0"}`,
  );
  // The area reaches zero if that is in view, and else the nearer edge.
  const foot = roundPixel(bottom >= 0 ? height : top <= 0 ? 0 : yOf(0));
  const words = (lowAt < 0 ? [] : ["first", "last", "lowest", "highest"]).map(
    (word, k) => `${word} ${write(values[places[LOCATIONS[k]]])}`,
  );

  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`Sparkline: ${words.join(", ") || "no data"}`}
      fill={color}
      {...svgProps}
    >
      {area && lowAt >= 0 && (
        <path
          data-area=""
          d={lines.map((line, k) => `${line}V${foot}H${roundPixel(x(runs[k][0]))}Z`).join("")}
          fillOpacity={0.15}
        />
      )}
      {lowAt >= 0 && (
        <path
          d={lines.join("")}
          fill="none"
          stroke={color}
          strokeWidth={svgProps.strokeWidth ?? 1.25}
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      )}
      {lowAt >= 0 &&
        location.map((name) => (
          <circle
            key={name}
            data-location={name}
            cx={roundPixel(x(places[name]))}
            cy={roundPixel(y(places[name]))}
            r={RADIUS}
          />
        ))}
      {children}
    </svg>
  );
}
