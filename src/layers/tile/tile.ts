import type { Options } from "../../core/options.js";
import type { Untyped } from "../../core/untyped.js";
import { AXES } from "../../grammar/aesthetics.js";
import { formatOption, type Format } from "../../grammar/conventions/format.js";
import type {
  LabelContext,
  LayerDefinition,
  MarkLabel,
  MarkSeries,
} from "../../grammar/definitions/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { withTraits } from "../../layout/traits.js";
import type { BarMark } from "../bar/labels.js";
import { touches } from "../filled/boxes.js";
import { MOST_LABELS, labelInside } from "../filled/labels.js";
import { solidColor } from "../filled/paint.js";
import type { Period } from "../../bins/edges.js";
import { leadAmongAll } from "../pointless/amongAll.js";
import { reshapeLayer, withOwnSteps } from "../../wrappers/reshape.js";
import { ONE_EACH } from "../../wrappers/table/table.js";
import { TILE_STEPS, type ForAxes } from "./binning.js";
import { cellBoxes, tileGeom } from "./geom.js";
import { describeTiles, stepAmongTiles } from "./reading.js";
import { cellStat } from "./stat.js";

export interface TileProps {
  /** Pixels between cells. Cells under 5 px have none. Default: 1. */
  gap?: number | undefined;
  /** The radius of the corners, in pixels. Default: 0. */
  radius?: number | undefined;
  /** Text in each cell that has room: its `"value"`, or a function's result. `true` is the mapped `label`, or else the value. */
  label?: boolean | "value" | ((cell: BarMark<Untyped, Untyped>) => string | null | undefined) | undefined;
  /** How labels, cards and the description write values: a d3 specifier, options for `Intl`, or a function. Default: the fill scale's. */
  format?: Format | undefined;
  /** About how many bins each axis has, or a pair for x and y. The rows in each cell are counted, or go to a `Summarize`. */
  bins?: ForAxes<number> | undefined;
  /** The width of a bin, in place of `bins`: a number (days for times) or a period, or a pair for x and y. */
  binWidth?: ForAxes<number | Period> | undefined;
}

interface LabelSettings {
  label: NonNullable<TileProps["label"]>;
  format: Format | undefined;
}

const LABEL_OPTIONS: Options<LabelSettings> = {
  label: (value = false, reject) =>
    typeof value === "boolean" || typeof value === "function" || value === "value"
      ? // What a function takes and returns cannot be checked.
        (value as LabelSettings["label"])
      : reject('true, "value" or a function; to show a field, map label to it and use true'),
  format: formatOption,
};

function labelTiles({
  marks,
  options: { label, format },
  panel,
  given,
  text,
  theme,
}: LabelContext<LabelSettings>): MarkLabel[] {
  const textOf = (series: MarkSeries, i: number): string => {
    if (label === true && "label" in given) return text(series, "label", i, format);
    if (typeof label !== "function") return series.read(i).text;
    const [x = "", y = ""] = AXES.map((axis) => series.value(axis, i));
    return String(
      label(Object.assign(series.read(i), { x, y, series: series.name, index: series.row(i) })) ?? "",
    );
  };
  const labels: MarkLabel[] = [];
  for (const series of marks) {
    const boxAt = cellBoxes(series);
    for (let i = 0; i < series.length && labels.length < MOST_LABELS; i++) {
      const box = boxAt(i);
      if (touches(box, panel.box)) labels.push(labelInside(textOf(series, i), box, series.style(i), theme));
    }
  }
  return labels;
}

/** Grid lines would show only in the gaps, through the middle of each cell. */
function withoutGrid(cache: Cache, plot: PlotSpec): PlotSpec {
  const [x, y] = AXES.map((axis) => cache.intern(axis, { ...plot[axis], grid: plot[axis].grid ?? false }));
  return { ...plot, x, y };
}

export const tileLayer: LayerDefinition<LabelSettings> = {
  name: "Tile",
  stat: cellStat,
  geom: withTraits(withOwnSteps(tileGeom, TILE_STEPS), {
    rules: { region: true, valueAt: "fill", fillsPanel: true, solid: true },
    mapping: { fill: ONE_EACH },
    adjust: withoutGrid,
    reshape: reshapeLayer,
    describe: describeTiles,
    step: stepAmongTiles,
    lead: leadAmongAll,
  }),
  defaults: (theme) => ({ color: solidColor(theme), lineWidth: 1 }),
  options: LABEL_OPTIONS,
  labels: labelTiles,
  hasLabels: ({ label }) => label !== false,
  formats: ({ label, format }, given) => (label === true && "label" in given ? {} : { value: format }),
};
