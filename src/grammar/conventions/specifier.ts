// The specifiers of d3-time-format. That package cannot be had without its parser, and weighs six times as much as
// this file. A property test holds the two together.
import { withNumerals } from "./numerals.js";
import { intlParts, offsetOf, wallFormat } from "./timeFormat.js";
import { DAY, modulo, startOfMonth, type Zone } from "./zone.js";

/** `day` is "d" if the month is to stand beside a day, where Russian, Polish and others inflect it. */
function monthName(wall: number, locale: string, part: string, day: string): string {
  const name =
    intlParts(locale, part + day)
      .formatToParts(wall)
      .find(({ type }) => type === "month")?.value ?? "";
  // In Japanese the part is just a number, and in a short Czech date too.
  return day && /\p{L}/u.test(name) ? name : wallFormat(locale, part)(wall);
}

/** A wall time's day of its year, from 0. */
function dayOfYear(wall: number): number {
  return Math.floor((wall - startOfMonth(12 * new Date(wall).getUTCFullYear())) / DAY);
}

/** What each directive that is a number stands for, and the number of digits that it is padded to. */
function numbersOf(wall: number): Partial<Record<string, [value: number, digits: number]>> {
  const date = new Date(wall);
  const weekday = date.getUTCDay();
  const day = dayOfYear(wall);
  const hours = date.getUTCHours();
  // An ISO week belongs to the year of its Thursday.
  const thursday = wall + (4 - (weekday || 7)) * DAY;
  const [year, isoYear] = [wall, thursday].map((time) => new Date(time).getUTCFullYear());
  return {
    d: [date.getUTCDate(), 2],
    e: [date.getUTCDate(), 2],
    f: [date.getUTCMilliseconds(), 3],
    g: [isoYear % 100, 2],
    G: [isoYear % 10_000, 4],
    H: [hours, 2],
    I: [hours % 12 || 12, 2],
    j: [day + 1, 3],
    L: [date.getUTCMilliseconds(), 3],
    m: [date.getUTCMonth() + 1, 2],
    M: [date.getUTCMinutes(), 2],
    q: [Math.floor(date.getUTCMonth() / 3) + 1, 1],
    S: [date.getUTCSeconds(), 2],
    u: [weekday || 7, 1],
    U: [Math.floor((day + 7 - weekday) / 7), 2],
    V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
    w: [weekday, 1],
    W: [Math.floor((day + 8 - (weekday || 7)) / 7), 2],
    y: [year % 100, 2],
    Y: [year % 10_000, 4],
  };
}

const COMPOUNDS: Partial<Record<string, string>> = { c: "%x %X", x: "%Y-%m-%d", X: "%H:%M:%S" };
const PADDINGS: Partial<Record<string, string>> = { "-": "", _: " ", 0: "0" };

/** An instant by a specifier such as "%b %Y". */
export function writeSpecified(instant: number, specifier: string, locale: string, zone: Zone): string {
  const wall = Math.trunc(zone.toWall(instant));
  const numbers = numbersOf(wall);
  const day = /%[-_0]?[de]/.test(specifier) ? "d" : "";
  return specifier.replace(/%([-_0]?)(.?)/gs, (_, flag: string, name: string) => {
    const number = numbers[name];
    if (number) {
      const [value, digits] = number;
      const padded = String(Math.abs(value)).padStart(digits, PADDINGS[flag] ?? (name === "e" ? " " : "0"));
      return withNumerals((value < 0 ? "-" : "") + padded + (name === "f" ? "000" : ""), locale);
    }
    const compound = COMPOUNDS[name];
    if (compound) return writeSpecified(instant, compound, locale, zone);
    if (name === "a" || name === "A") return wallFormat(locale, name === "a" ? "w" : "W")(wall);
    if (name === "b" || name === "B") return monthName(wall, locale, name === "b" ? "M" : "N", day);
    if (name === "p") return modulo(wall, DAY) < DAY / 2 ? "AM" : "PM";
    if (name === "Q" || name === "s") return String(Math.floor(instant / (name === "s" ? 1000 : 1)));
    if (name !== "Z") return name;
    const [sign, hours, minutes] = offsetOf(instant, zone);
    return sign + String(hours).padStart(2, "0") + minutes;
  });
}
