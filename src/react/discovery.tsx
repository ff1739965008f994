"use client";
/*
 * How a plot learns its layers. Its scales must cover them all before any is drawn, on the server too.
 *
 * 1. Layers that stand directly in `children` (or in arrays, fragments, <g> and <Suspense>) are read from their props.
 * 2. Any other component is opaque. On the server and during hydration it is rendered once more, earlier, in a
 *    probe, where a layer records itself and draws nothing.
 * 3. In the browser, a layer under an opaque child reports itself from the first panel, before paint.
 *
 * Each layer or opaque child has a slot, its place among the children, which keeps all three in one order.
 */
import {
  Children,
  cloneElement,
  createContext,
  Fragment,
  isValidElement,
  Suspense,
  useContext,
  useId,
  useRef,
  useState,
} from "react";
import type { Dispatch, ReactElement, ReactNode, SetStateAction } from "react";
import { sameValue } from "../grammar/memo/same.js";
import type { Figure } from "../layout/figure.js";
import { useBeforePaint } from "./beforePaint.js";
import { DEFINITIONS, type LayerElement } from "../layers/elements/readElement.js";

export interface SlottedUse extends LayerElement {
  slot: number;
}

type Reports = ReadonlyMap<string, SlottedUse>;

export interface Probe {
  found: Map<string, SlottedUse>;
  /** The figure as far as it is known, with one more layer if given. */
  preview: (extra?: LayerElement) => Figure;
}

const SlotContext = createContext(Number.MAX_SAFE_INTEGER);
export const ProbeContext = createContext<Probe | undefined>(undefined);

export interface SortedChildren {
  /** The children to render, each opaque one told its slot. */
  children: ReactNode;
  direct: SlottedUse[];
  /** What the probe renders. */
  opaque: ReactElement[];
  /** Whether there may be layers beside the direct ones. */
  hidesLayers: boolean;
}

export function sortChildren(given: ReactNode): SortedChildren {
  const direct: SlottedUse[] = [];
  const opaque: ReactElement[] = [];
  let slots = 0;
  const visit = (children: ReactNode, probed: boolean): ReactNode =>
    Children.map(children, (child) => {
      if (!isValidElement<{ children?: ReactNode }>(child)) return child;
      const { type, props } = child;
      if (type === Fragment || type === "g" || type === Suspense) {
        // React hydrates a boundary later than the plot, so a probe inside it would find less than the server did.
        return cloneElement(child, undefined, visit(props.children, probed && type !== Suspense));
      }
      if (typeof type === "string") return child;
      const slot = slots++;
      const definition = DEFINITIONS.get(type);
      if (definition) {
        direct.push({ slot, definition, props });
        return child;
      }
      const slotted = (key?: number): ReactElement => (
        <SlotContext.Provider key={key} value={slot}>
          {child}
        </SlotContext.Provider>
      );
      if (probed) opaque.push(slotted(slot));
      return slotted();
    });
  const children = visit(given, true);
  return { children, direct, opaque, hidesLayers: slots > direct.length };
}

/** `renderToSvg` cuts the probe out, from the first of these attributes to the second. */
export function ProbePass({ probe, children }: { probe: Probe; children: ReactNode }): ReactElement {
  return (
    <defs data-probe="">
      <ProbeContext.Provider value={probe}>{children}</ProbeContext.Provider>
      <g data-probe-end="" />
    </defs>
  );
}

/** What layers have reported, and what they report during one commit. */
export class Reporting {
  /** Whether a report is on its way, so that what is on screen is about to be replaced. */
  pending = false;
  private readonly seen = new Set<string>();

  constructor(
    readonly reports: Reports,
    private readonly setReports: Dispatch<SetStateAction<Reports>>,
  ) {}

  see(id: string): void {
    this.seen.add(id);
  }

  send(id: string, use: SlottedUse | undefined): void {
    this.pending = true;
    this.setReports((earlier) => {
      const reports = new Map(earlier);
      if (use) reports.set(id, use);
      else reports.delete(id);
      return reports;
    });
  }

  /** Effects run in tree order, which tells where a late layer stands among others of its slot. */
  keepTreeOrder(): void {
    const order = [...this.seen];
    if (this.pending || order.length !== this.reports.size || sameValue(order, [...this.reports.keys()]))
      return;
    const sorted = [...this.reports].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    this.pending = true;
    this.setReports(new Map(sorted));
  }
}

export function useReporting(): Reporting {
  const reporting = new Reporting(...useState<Reports>(() => new Map()));
  useBeforePaint(() => reporting.keepTreeOrder());
  return reporting;
}

/** A layer whose props are made from the scales it feeds could answer every report with another. */
const MOST_ECHOES = 3;

function sameUse(a: SlottedUse, b: SlottedUse, echo: boolean): boolean {
  // New rows are always worth a report, unless they are the same rows made again in answer to one.
  const dataOf = ({ props }: LayerElement): unknown => ("data" in props ? props.data : undefined);
  return (
    a.slot === b.slot &&
    a.definition === b.definition &&
    (echo || dataOf(a) === dataOf(b)) &&
    sameValue(a.props, b.props, echo)
  );
}

/** Makes a layer known to its plot: to the `probe` if it is in one, or else through `reporting` if given. */
export function useAnnounce(
  use: LayerElement,
  probe: Probe | undefined,
  reporting: Reporting | undefined,
): void {
  const id = useId();
  const slotted = { ...use, slot: useContext(SlotContext) };
  probe?.found.set(id, slotted);

  const last = useRef<{ reporting?: Reporting; echoes: number }>({ echoes: 0 });
  useBeforePaint(() => {
    const before = last.current.reporting;
    if (!reporting) {
      before?.send(id, undefined);
      last.current = { echoes: 0 };
      return;
    }
    // In a render that a report caused, inline functions are new but mean the same.
    const echo = !!before && before.reports !== reporting.reports;
    const known = reporting.reports.get(id);
    const changed = !known || !sameUse(known, slotted, echo);
    last.current = { reporting, echoes: echo ? last.current.echoes + Number(changed) : 0 };
    reporting.see(id);
    if (changed && last.current.echoes <= MOST_ECHOES) reporting.send(id, slotted);
  });
  useBeforePaint(() => () => last.current.reporting?.send(id, undefined), [id]);
}
