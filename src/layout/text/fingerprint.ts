// Intl, and the functions that call it, do not write alike in all engines. A hash of a figure's text shows whether they did.
import { numberFormat, valueWriter, type Format } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { wallFormat } from "../../grammar/conventions/timeFormat.js";
import { DAY } from "../../grammar/conventions/zone.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import { remember } from "../../grammar/memo/remember.js";
import type { Model } from "../../grammar/model.js";
import { valueOf } from "../../grammar/read/column.js";
import type { Figure } from "../figure.js";
import { hashId } from "../ids.js";
import { describePlot } from "./describe.js";
import type { Wrapped } from "./measure.js";

/** A sample of all that this engine writes in a locale. It stands for the text of cards and of the user's own children. */
const spellingOf = remember((locale: string): string => {
  if (locale === DEFAULT_LOCALE) return "";
  const months = Array.from({ length: 12 }, (_, i) => (3 + 31 * i) * DAY + 47_106_007);
  const dates = "y M N w W yM Md Nd yMd m ms msf Mdm Mdms Mdmsf yMdm yMdms yMdmsf".split(" ");
  return hashId(
    [
      numberFormat(locale, ",")(1234567.5),
      dates.map((parts) => months.map(wallFormat(locale, parts))),
    ].join(),
  );
});

/** More labels than this are only sampled. */
const MOST_LABELS = 500;

/** What a layer's `label` mapping will be written as. Its geom does that when it draws. */
function mappedLabels({ plot }: Model, { spec, columns: { label } }: Layer): readonly string[] {
  if (!label || label.kind === "category") return label?.levels ?? [];
  const { format }: { format?: Format } = spec.geomOptions;
  const write = valueWriter(plot.conventions, format, spec.name);
  const count = Math.min(MOST_LABELS, label.values.length);
  try {
    return Array.from({ length: count }, (_, i) =>
      write(valueOf(label, Math.floor((i * label.values.length) / count)) ?? ""),
    );
  } catch {
    // Either the geom means something else by `format`, or it will report the fault itself.
    return [];
  }
}

/** The text of all a figure's titles, legends, ticks and labels. */
function textOfBlocks({ titles, axisTitles, legends, panels }: Figure): string {
  let all = "";
  const add = (block: Wrapped | undefined): void => {
    all += `,${block?.full ?? (block?.lines.length === 1 ? block.lines[0] : (block?.lines ?? ""))}`;
  };
  Object.values(titles).forEach(add);
  Object.values(axisTitles).forEach(add);
  for (const { texts, entries } of legends?.boxes ?? []) {
    texts.forEach(add);
    for (const { text } of entries) add(text);
  }
  for (const { axes, strips, labels } of panels) {
    axes.x.ticks.forEach(add);
    axes.y.ticks.forEach(add);
    for (const { text } of strips) add(text);
    for (const { shown } of labels) for (const { text } of shown) add(text);
  }
  return all || ",";
}

/** How the id of a plot's description starts, whatever its text. */
export function idStart(idScope: string): string {
  return hashId(idScope).slice(0, 10);
}

/** The id of a figure's description. A browser that finds it in the server's markup will write the same text. */
export function fingerprint(cache: Cache, figure: Figure, idScope: string): string {
  const { model } = figure;
  const spelling = spellingOf(model.plot.conventions.locale ?? DEFAULT_LOCALE);
  let text = `${idScope},${spelling},${cache.run(describePlot, model)}${textOfBlocks(figure)}`;
  for (const layer of model.layers) text += `,${mappedLabels(model, layer).join()}`;
  return idStart(idScope) + hashId(text).slice("rp-".length);
}
