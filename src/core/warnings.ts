/** Something that was left out or changed so that the chart could be drawn. */
export interface PlotWarning {
  /** The kind of warning. Stable across releases, unlike the message. */
  code: string;
  /** The component it concerns, such as `"Catenary"` or `"Plot"`. */
  layer: string;
  message: string;
}

/**
 * Reports `count` occurrences. Reports with one code become one warning: their counts are added, and the
 * message of the highest `rank` (else the first) is given the total. Whatever follows a space in `code` keeps
 * reports apart, and is not part of the warning's code.
 */
export type Warn = (code: string, count: number, message: (total: number) => string, rank?: number) => void;

export interface Tally {
  warn: Warn;
  warnings: () => PlotWarning[];
}

/** Collects one layer's reports, so that a thousand groups with one fault give one counted warning. */
export function tally(layer: string): Tally {
  let reports: Map<string, { total: number; rank: number; message: (total: number) => string }> | undefined;
  return {
    warn(code, count, message, rank = 0) {
      if (!count) return;
      const earlier = (reports ??= new Map()).get(code);
      const total = count + (earlier?.total ?? 0);
      reports.set(code, earlier && earlier.rank >= rank ? { ...earlier, total } : { total, rank, message });
    },
    warnings: () =>
      reports
        ? Array.from(reports, ([code, { total, message }]) => ({
            code: code.split(" ")[0],
            layer,
            message: message(total),
          }))
        : [],
  };
}

/** `plural(2, "row")` is "2 rows". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function warnRemoved(warn: Warn, count: number): void {
  warn("removed-rows", count, (total) => `Removed ${plural(total, "row")} with missing values.`);
}
