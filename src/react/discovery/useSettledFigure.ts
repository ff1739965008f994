"use client";
import { useReducer, useState, type RefObject } from "react";
import type { Round } from "../../compose/feedback.js";
import { noticesOfFigure } from "../../compose/notices.js";
import { useBeforePaint } from "../beforePaint.js";
import type { Phase } from "../usePhase.js";
import { Reports, sameElements } from "./reports.js";
import { nextStep, probedStep, type Committed, type Given, type Step } from "./settle.js";

/** What a plot remembers from one commit to the next. */
class Discovery {
  readonly reports: Reports;
  private last: Committed | undefined;
  private observer: MutationObserver | undefined;

  constructor(render: () => void, phase: Phase) {
    this.reports = new Reports(render, phase);
  }

  step(given: Given, probed: Round | undefined): Step {
    if (probed && !this.last) return probedStep(given, probed);
    return nextStep(this.last, given, this.reports);
  }

  /** Runs after the effects of all layers, and so knows what they made of this step. */
  commit(step: Step, svg: SVGSVGElement | null): void {
    const { reports } = this;
    reports.phase = step.scene.phase;
    const renewed = step.scene !== this.last?.scene;
    if (renewed) reports.rankByTurn();
    const reported = reports.list();
    this.last = { ...step, answers: renewed ? reported : step.reported };
    this.watchOrder(svg);

    if (step.continues || step.shuffles !== reports.shuffles || !sameElements(reported, step.reported)) {
      reports.wake();
    } else {
      const ofFigure = noticesOfFigure(step.listing.figure, step.loop);
      reports.outlet.send(step.given.plot, [...reports.notices.values()].flat(), ofFigure);
    }
  }

  show(): void {
    this.reports.hidden = false;
    // Layers that were hidden come back with the turns of different renders.
    if (this.last) this.reports.shuffle();
  }

  hide(): void {
    this.reports.hidden = true;
    this.observer?.disconnect();
  }

  /** React can reorder memoised children without rendering any layer. Only the DOM shows that. */
  private watchOrder(svg: SVGSVGElement | null): void {
    this.observer?.disconnect();
    const panel = this.reports.sharesSlots() && svg?.querySelector("[data-panel]");
    if (!panel || typeof MutationObserver === "undefined") return;
    this.observer ??= new MutationObserver((records) => {
      const wasMoved = (node: Node): boolean => !!node.parentNode;
      if (records.some(({ removedNodes }) => Array.from(removedNodes).some(wasMoved))) this.reports.shuffle();
    });
    this.observer.observe(panel, { childList: true, subtree: true });
  }
}

/** The figure of all the layers that are known, kept up with their reports. It also gives the warnings. */
export function useSettledFigure(
  given: Given,
  probed: Round | undefined,
  svg: RefObject<SVGSVGElement | null>,
): [Step, Reports] {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [discovery] = useState(() => new Discovery(render, given.phase));
  const step = discovery.step(given, probed);
  useBeforePaint(() => {
    discovery.show();
    return () => discovery.hide();
  }, [discovery]);
  useBeforePaint(() => discovery.commit(step, svg.current));

  const { reports } = discovery;
  if (given.phase === "server")
    reports.outlet.send(given.plot, [], noticesOfFigure(step.listing.figure, step.loop));
  return [step, reports];
}
