import type { SlottedElement } from "../../compose/listing.js";
import { WarningOutlet, type Notice } from "../../compose/notices.js";
import { sameValue } from "../../grammar/memo/same.js";
import { updateAfter, type Phase } from "../usePhase.js";

/** One mounted layer or hook. */
export interface Reporter {
  /** Its order among the others, as of the last time that all of them rendered together. */
  rank: number;
}

export interface Report extends SlottedElement {
  /** When it rendered. Within one render of React's, that is the order of the tree. */
  turn: number;
}

export function sameElements(a: readonly SlottedElement[], b: readonly SlottedElement[]): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ props, definition, slot, wrapping }, i) =>
        props === b[i].props &&
        definition === b[i].definition &&
        slot === b[i].slot &&
        wrapping === b[i].wrapping,
    )
  );
}

/** What the children of one plot have on screen. Only effects write to it, so no abandoned render can. */
export class Reports {
  readonly outlet = new WarningOutlet();
  /** The slot of each user of `usePanel` in the first panel. */
  readonly readers = new Map<object, number>();
  /** From the layers of later panels. */
  readonly notices = new Map<Reporter, readonly Notice[]>();
  /** Whether an `<Activity>` or `<Suspense>` hides the whole plot, so that all its layers have withdrawn. */
  hidden = false;
  /** Counts the times that layers may have changed places without rendering. */
  shuffles = 0;
  /** That of the render on screen. */
  phase: Phase;
  private readonly layers = new Map<Reporter, Report>();
  private turns = 0;

  /** `render` asks the plot's figure to render again. */
  constructor(
    private readonly render: () => void,
    phase: Phase,
  ) {
    this.phase = phase;
  }

  wake(): void {
    if (!this.hidden) updateAfter(this.phase, this.render);
  }

  nextTurn(): number {
    return ++this.turns;
  }

  /** Any new element counts as news, as it may hold a function or a list that has changed. */
  setLayer(reporter: Reporter, report: Report | undefined): void {
    const earlier = this.layers.get(reporter);
    if (report) this.layers.set(reporter, report);
    else this.layers.delete(reporter);
    if (!sameElements(earlier ? [earlier] : [], report ? [report] : [])) this.wake();
  }

  setNotices(reporter: Reporter, notices: readonly Notice[]): void {
    const earlier = this.notices.get(reporter) ?? [];
    if (notices.length) this.notices.set(reporter, notices);
    else this.notices.delete(reporter);
    if (!sameValue(earlier, notices)) this.wake();
  }

  withdraw(reporter: Reporter): void {
    this.setLayer(reporter, undefined);
    this.setNotices(reporter, []);
  }

  list(): Report[] {
    return [...this.layers]
      .sort(([one, a], [other, b]) => a.slot - b.slot || one.rank - other.rank)
      .map(([, report]) => report);
  }

  /** Call this after a commit in which every layer rendered. */
  rankByTurn(): void {
    for (const [reporter, { turn }] of this.layers) reporter.rank = turn;
  }

  /** Whether some slot has several layers, whose order only a render of them all can tell. */
  sharesSlots(): boolean {
    return new Set(Array.from(this.layers.values(), ({ slot }) => slot)).size < this.layers.size;
  }

  shuffle(): void {
    if (!this.sharesSlots()) return;
    this.shuffles++;
    this.wake();
  }
}
