// What cards, the description and the legend say of a comparison.

import { firstFrom } from "../../core/order.js";
import { totalOf } from "../../core/statistics/total.js";
import { summarise } from "../../core/summary.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import { say } from "../../grammar/conventions/words.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";
import type { Mark } from "../../grammar/marks/layer.js";
import { Marks } from "../../grammar/marks/marks.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Column } from "../../grammar/read/column.js";
import type { Comparison } from "../../layout/marks/comparison.js";
import { baseStyle } from "../../layout/marks/markStyle.js";
import { markText, valuesText } from "../../layout/text/markWords.js";
import { layerWriter } from "../../layout/text/writers.js";
import { makeEarlier } from "../looks.js";
import { binAround, type Intervals } from "../periods/bins.js";
import { nameOfPeriod } from "../periods/names.js";
import { cutOf } from "../periods/partial.js";
import type { Shifted, Table } from "../table/table.js";
import { arrangerOf } from "./arrange.js";
import { movedPeriod } from "./rows.js";
import { shifterOf, type Shifter } from "./shift.js";

/** The name of the time that an earlier period's rows are from. */
function nameOfEarlier(
  place: number,
  bins: Intervals,
  { shifted, gathered }: Table,
  { back }: Shifter,
  conventions: Conventions,
): string {
  const cut = cutOf(bins, place, gathered?.earlier);
  const [start, end] = cut ?? binAround(bins, place);
  if (shifted?.bins === bins && !cut)
    return nameOfPeriod(...binAround(bins, movedPeriod(bins, place, back)), bins.period, conventions);
  // The end of a month goes back to the end of a month, and that of a day to the end of a day.
  const [from, to] = [back(start), end - start > 27 * DAY ? back(end) : back(end - 1) + 1];
  const isPeriod = sameValue(binAround(bins, from), [from, to]);
  return nameOfPeriod(from, to, isPeriod ? bins.period : undefined, conventions);
}

export function comparisonOfTable(
  table: Table,
  { name, shift }: Shifted,
  earlier: Column,
  conventions: Conventions,
): Comparison {
  const shifter = shifterOf(shift, zoneOf(conventions.timeZone));
  const bins = table.bins[table.places[0]];
  const isEarlier = ({ series }: Marks): boolean => !!earlier.values[series.rows[0]];
  const earlierName = (present: Marks): string => [present.series.name, name].filter(Boolean).join(", ");

  /** The mark of the same series at the same place, in the other time. */
  function twinOf({ layer, marks, index }: Mark): Mark | undefined {
    const isTwin = (other: Marks): boolean =>
      isEarlier(marks)
        ? !isEarlier(other) && earlierName(other) === marks.series.name
        : other.series.name === earlierName(marks);
    const twin = layer.marks.find((panel) => panel.includes(marks))?.find(isTwin);
    if (!twin) return undefined;
    const [places, place] = [twin.own[twin.along], marks.own[marks.along][index]];
    const found = summarise(places).ascending ? firstFrom(places, place) : places.indexOf(place);
    return places[found] === place && !Number.isNaN(twin.own[twin.across][found])
      ? { layer, marks: twin, index: found }
      : undefined;
  }

  function changeText(present: Mark, before: Mark): string | undefined {
    const [now, then] = [present, before].map(({ marks, index }) => Number(marks.value(marks.across, index)));
    const change = totalOf([now, -then]) / Math.abs(then);
    if (!Number.isFinite(change) || present.layer.values.length > 1) return undefined;
    return valueWriter(conventions, change ? "+,.1~%" : ".0%")(change);
  }

  return {
    name,
    arrange: arrangerOf(earlier),
    earlierDate(model, { layer, marks, index }) {
      if (!isEarlier(marks)) return undefined;
      const place = Number(marks.value(marks.along, index));
      return bins
        ? nameOfEarlier(place, bins, table, shifter, conventions)
        : layerWriter(model, layer, marks.along)(new Date(shifter.back(place)));
    },
    change(_, mark) {
      const twin = isEarlier(mark.marks) ? undefined : twinOf(mark);
      return twin && changeText(mark, twin);
    },
    entries(model, mark) {
      const twin = twinOf(mark);
      if (!twin) return [];
      const label = isEarlier(twin.marks) ? name : say(conventions, "present");
      const change = isEarlier(twin.marks) ? changeText(mark, twin) : changeText(twin, mark);
      const other: [string, string] = [
        `${label} (${markText(model, twin, twin.marks.along)})`,
        valuesText(model, twin),
      ];
      return change ? [other, [say(conventions, "change"), change]] : [other];
    },
    legend(model, layers) {
      const isHidden = !!model.plot.hidden?.includes(name);
      const keys = layers.map((layer) => {
        const style = baseStyle(model, layer);
        // The key is for all series, and so has the colour of none.
        if (layer.columns.color ?? layer.columns.fill) style.color = model.plot.theme.textColor;
        makeEarlier(style);
        return {
          glyph: layer.spec.keyGlyph,
          style: { ...style, earlier: false },
          options: layer.spec.geomOptions,
        };
      });
      return {
        aesthetics: ["lineType"],
        title: "",
        count: 1,
        entry: () => ({ label: name, value: name, hidden: isHidden, keys, share: 0 }),
        hidden: isHidden ? [0] : [],
        ofNumbers: undefined,
        bar: undefined,
      };
    },
  };
}
