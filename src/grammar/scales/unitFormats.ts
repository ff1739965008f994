// Numbers that were written with a currency or a percent sign are shown with it, unless their scale has a format.
import { quote } from "../../core/error.js";
import { flatMap } from "../../core/lists.js";
import { keysOf } from "../../core/unknown.js";
import type { Warn } from "../../core/warnings.js";
import { AXES, axesOf, STYLE_AESTHETICS, type Aesthetic } from "../aesthetics.js";
import { numberFormat, writeNumber, type Format } from "../conventions/format.js";
import { DEFAULT_LOCALE, type Conventions } from "../conventions/locale.js";
import type { Layer } from "../marks/layer.js";
import { isPercent, nameOfUnit, type Unit } from "../read/amounts.js";
import type { PlotSpec } from "../spec/plotSpec.js";

export function unitFormat(unit: Unit, { locale = DEFAULT_LOCALE }: Conventions): (value: number) => string {
  const digitsOf = (size: number): string => {
    const hundredths = +(size * 100).toPrecision(15);
    // One decimal, or two digits of a small result. A round one, as a tick is, keeps all of its own.
    const isLong = unit.isComputed && +hundredths.toPrecision(6) !== +hundredths.toPrecision(12);
    if (isLong)
      return writeNumber(+(hundredths < 1 ? hundredths.toPrecision(2) : hundredths.toFixed(1)), locale);
    if (isPercent(unit)) return writeNumber(hundredths, locale);
    // Money has no decimals or two, unless it needs more.
    if (!Number.isInteger(hundredths) || size >= 1e15) return writeNumber(size, locale);
    return numberFormat(locale, hundredths % 100 ? ",.2f" : ",.0f")(size);
  };
  return (value) => `${value < 0 ? "−" : ""}${unit.before}${digitsOf(Math.abs(value))}${unit.after}`;
}

export function withUnitFormats(plot: PlotSpec, layers: readonly Layer[], warn: Warn): PlotSpec {
  const parts = flatMap(layers, (layer) => layer.parts);
  if (!parts.some(({ columns }) => keysOf(columns).some((name) => columns[name]?.unit))) return plot;

  function formatted<Scale extends { format: Format | undefined }>(
    scale: Scale,
    ...aesthetics: Aesthetic[]
  ): Scale {
    const units = parts
      .filter(({ spec }) => aesthetics[0] !== "y" || !spec.ownScale)
      .flatMap(({ columns }) => aesthetics.flatMap((each) => columns[each]?.unit ?? []));
    const names = [...new Set(units.map(nameOfUnit))];
    if (!units.length || scale.format !== undefined) return scale;
    if (names.length === 1) return { ...scale, format: unitFormat(units[0], plot.conventions) };
    const message = `${aesthetics[0]}Scale holds numbers in different units, ${quote(names)}, and shows none. Convert them, or set its format.`;
    warn(`mixed-units ${aesthetics[0]}`, 1, () => message);
    return scale;
  }

  const result = { ...plot, styles: { ...plot.styles } };
  for (const axis of AXES) {
    const showsShares = layers.some(
      (layer) => layer.showsShares && !layer.spec.ownScale && axesOf(layer.spec)[1] === axis,
    );
    if (!showsShares) result[axis] = formatted(plot[axis], axis, `${axis}End`);
  }
  for (const aesthetic of STYLE_AESTHETICS)
    result.styles[aesthetic] = formatted(plot.styles[aesthetic], aesthetic);
  return result;
}
