import { groupBy } from "../../core/lists.js";
import type { Warn } from "../../core/warnings.js";
import { isStatVariable, type StyleAesthetic } from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { sayNames } from "../../grammar/conventions/words.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Model } from "../../grammar/model.js";
import { looksLikeNumber } from "../../grammar/read/amounts.js";
import { MISSING } from "../../grammar/read/column.js";
import { inAscii } from "../../grammar/read/digits.js";
import { grainOf } from "../../grammar/read/grain.js";
import { isPlaceholder } from "../../grammar/read/placeholders.js";
import { isColor, type StyleScale } from "../../grammar/scales/styleScales.js";
import { givenOf } from "../../grammar/spec/draws.js";
import { labelled } from "../../grammar/spec/labels.js";
import { isLate } from "../../grammar/stats/afterStat.js";
import { numberTicks } from "../axes/numberTicks.js";
import { warnOfCoarseFormat, type TickRequest, type Ticks } from "../axes/ticks.js";
import { timeTicks } from "../axes/timeTicks.js";
import { comparisonOf } from "../marks/comparison.js";
import { baseStyle, setStyle } from "../marks/markStyle.js";
import type { Legend } from "./legend.js";

const BAR_STOPS = 13;

/** `true` for always, `false` for never, `undefined` for where the layer has the value. */
function askedFor({ spec: { showLegend } }: Layer, aesthetic: StyleAesthetic): boolean | undefined {
  return (typeof showLegend === "object" ? showLegend[aesthetic] : showLegend) ?? undefined;
}

function shows(layer: Layer, { aesthetic, spec }: StyleScale): boolean {
  return spec.type !== "identity" && (askedFor(layer, aesthetic) ?? aesthetic in layer.columns);
}

function canMerge(a: StyleScale, b: StyleScale): boolean {
  const titlesDiffer = a.spec.label !== undefined && b.spec.label !== undefined && a.title !== b.title;
  const sameLevels = sameValue([...a.levels].sort(), [...b.levels].sort());
  return (
    sameValue(a.source, b.source) &&
    a.kind === b.kind &&
    !titlesDiffer &&
    sameLevels &&
    sameValue(a.extent, b.extent)
  );
}

function colorsOf({ extent: [low, high], output }: StyleScale): string[] {
  return Array.from({ length: BAR_STOPS }, (_, i) =>
    String(output(low * (1 - i / (BAR_STOPS - 1)) + high * (i / (BAR_STOPS - 1)))),
  );
}

/** A legend's length in pixels is not known yet, so a label must be true to this share of the range. */
const TOLERANCE = 1e-3;

function ticksOf(
  { plot: { conventions }, layers }: Model,
  { aesthetic, kind, extent: [low, high] }: StyleScale,
  formatted: StyleScale | undefined,
): Ticks {
  const request: TickRequest = {
    low,
    high,
    grain: grainOf(
      layers.flatMap(({ columns }) => columns[aesthetic] ?? []),
      [],
      zoneOf(conventions.timeZone),
    ),
    conventions,
    format: formatted?.spec.format,
    prop: `${formatted?.aesthetic}Scale.format`,
    isNear: (a, b) => Math.abs(a / 2 - b / 2) <= TOLERANCE * (high / 2 - low / 2),
  };
  return kind === "time" ? timeTicks(request, 4) : numberTicks(request, false, 4);
}

function spellsNumber(level: string): boolean {
  return level === MISSING || isPlaceholder(level) || looksLikeNumber(inAscii(level));
}

function legendOf(model: Model, scales: readonly StyleScale[], warn: Warn): Legend {
  const [{ aesthetic, kind, levels, extent, source }] = scales;
  const { conventions } = model.plot;
  const formatted = scales.find((scale) => scale.spec.format !== undefined);
  const prop = `${formatted?.aesthetic}Scale.format`;
  const write = valueWriter(conventions, formatted?.spec.format, "Plot", prop);
  const layers = model.layers
    .map((layer) => ({ layer, shown: scales.filter((scale) => shows(layer, scale)) }))
    .filter(({ shown }) => shown.length)
    .map(({ layer, shown }) => ({
      layer,
      shown,
      always: shown.some((scale) => askedFor(layer, scale.aesthetic)),
      // A hidden category is gone from what a stat has made, but keeps its entry.
      afterStat: shown.some((scale) => isLate(layer.columns[scale.aesthetic])),
      observed: new Set(shown.flatMap((scale) => layer.columns[scale.aesthetic]?.levels ?? [])),
    }));
  const isHidden = (value: string | number): boolean =>
    typeof value === "string" && !!model.plot.hidden?.includes(value);
  const layersAt = (value: string | number): typeof layers =>
    layers.filter(
      ({ always, observed, afterStat }) =>
        always || typeof value === "number" || observed.has(value) || (afterStat && isHidden(value)),
    );

  let values: readonly (string | number)[];
  let labelAt: (i: number) => string;
  let bar: string[] | undefined;
  if (kind === "category") {
    values = levels.filter((level) => layersAt(level).length);
    const { labels } = scales.find(({ spec }) => spec.labels)?.spec ?? {};
    labelAt = (i) =>
      labelled(labels, values[i]) ??
      write(isStatVariable(source) ? sayNames(conventions, String(values[i])) : values[i]);
  } else {
    const ticks = extent[0] < extent[1] ? ticksOf(model, scales[0], formatted) : undefined;
    const round = ticks && ticks.values.length > 1 ? ticks : undefined;
    if (round) warnOfCoarseFormat(round, prop, warn);
    values = round?.values ?? [...new Set(extent)];
    const labels = round?.label(round.values);
    labelAt = (i) => labels?.[i] ?? write(kind === "time" ? new Date(values[i]) : values[i]);
    const colors = ticks && scales.every((scale) => isColor(scale.aesthetic)) ? scales.map(colorsOf) : [];
    if (colors.every((stops) => sameValue(stops, colors[0]))) bar = colors[0];
  }

  return {
    aesthetics: scales.map((scale) => scale.aesthetic),
    title: (scales.find((scale) => scale.spec.label !== undefined) ?? scales[0]).title,
    count: values.length,
    hidden: model.plot.hidden ? values.flatMap((value, i) => (isHidden(value) ? i : [])) : [],
    ofNumbers:
      levels.length && isColor(aesthetic) && levels.slice(0, 50).every(spellsNumber) ? aesthetic : undefined,
    bar,
    entry: (i) => ({
      label: labelAt(i),
      value: values[i],
      hidden: isHidden(values[i]),
      share: (Number(values[i]) / 2 - extent[0] / 2) / (extent[1] / 2 - extent[0] / 2),
      keys: layersAt(values[i]).map(({ layer, shown }) => {
        const style = baseStyle(model, layer);
        for (const scale of shown)
          if (scale.aesthetic in layer.columns && !(scale.aesthetic in layer.spec.constants))
            setStyle(style, scale.aesthetic, scale.output(values[i]));
        return {
          glyph: layer.spec.keyGlyph,
          style,
          options: layer.spec.geomOptions,
          given: givenOf(layer.spec),
        };
      }),
    }),
  };
}

/** One legend for each mapped field; the scales of one field share theirs. */
export function findLegends(model: Model, warn: Warn): Legend[] {
  const merged: StyleScale[][] = [];
  for (const scale of Object.values(model.scales)) {
    if (!model.layers.some((layer) => shows(layer, scale))) continue;
    const match = merged.find((scales) => scales.every((other) => canMerge(other, scale)));
    if (match) match.push(scale);
    else merged.push([scale]);
  }
  const compared = model.layers.filter(
    (layer) => comparisonOf(layer) && !layer.spec.stat.picks && askedFor(layer, "lineType") !== false,
  );
  const ofEarlier = [...groupBy(compared, (layer) => comparisonOf(layer)?.name).values()].flatMap(
    (layers) => comparisonOf(layers[0])?.legend(model, layers) ?? [],
  );
  return [
    ...merged.map((scales) => legendOf(model, scales, warn)).filter((legend) => legend.count),
    ...ofEarlier,
  ];
}
