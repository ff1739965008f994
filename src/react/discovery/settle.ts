/*
 * How a plot follows its layers' reports. Every new element is reported, and the figure is always made from the
 * latest. That comes to an end because children render again only when the scales change in value: a new inline
 * function that gives the same values moves nothing, and so brings no further report.
 *
 * While reports keep moving the scales, the steps below take the plot through the search of `feedback.ts`. It
 * starts from the same place whatever came before, so it ends in the same place too.
 */
import type { Compose } from "../../compose/compose.js";
import { countMove, loopWarning, MOST_MOVES, type Round } from "../../compose/feedback.js";
import { inSlotOrder, type Listing, type SlottedElement } from "../../compose/listing.js";
import type { PlotWarning } from "../../core/warnings.js";
import { AXES } from "../../grammar/aesthetics.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import { drawsRows, type Layer } from "../../grammar/marks/layer.js";
import { sameValue } from "../../grammar/memo/same.js";
import { sameScales } from "../../layout/sameScales.js";
import type { Scene } from "../contexts.js";
import type { Phase } from "../usePhase.js";
import type { SortedChildren } from "./children.js";
import { sameElements, type Reports } from "./reports.js";

const AT_REST = -1;
/** The children that read the panel are shown the scales without their layers. */
const RESTART = 3;
const GIVE_UP = RESTART + MOST_MOVES + 2;
/** The scales stand still for one commit. A layer that moves all the same is moved by state, and is no loop. */
const PAUSE = GIVE_UP - 2;

/** All that comes from one render of `<Plot>`. */
export interface Given extends Omit<Scene, "basis" | "direct"> {
  sorted: SortedChildren;
  compose: Compose;
}

export interface Step {
  given: Given;
  scene: Scene;
  listing: Listing;
  /** The reports that it was made from. */
  reported: readonly SlottedElement[];
  shuffles: number;
  /** How many steps have followed from the last change outside the plot. */
  count: number;
  /** Whether another step must follow, even if no layer has news. */
  continues?: boolean;
  /** What `usePanel` gives in the first panel, if not the real one. */
  trialPanel?: Panel;
  /** The layers as they were made for `trialPanel`. */
  first?: Listing;
  loop?: PlotWarning;
}

/** A step that is on screen. */
export interface Committed extends Step {
  /** The reports, with those that its new scene brought about. Any later change has another cause. */
  answers: readonly SlottedElement[];
}

function listingOf(given: Given, elements: readonly SlottedElement[], partial = false): Listing {
  const mayLackLayers = given.sorted.opaque.length > 0 && !elements.length;
  return { figure: given.compose(elements, partial || mayLackLayers), elements };
}

function sceneOf(
  { cache, plot, idScope, sorted }: Given,
  basis: Scene["basis"],
  phase: Phase = "browser",
): Scene {
  return { cache, plot, idScope, phase, basis, direct: new Set(sorted.direct.map(({ props }) => props)) };
}

/** The step of a server render or of hydration, where the probe has found the layers. */
export function probedStep(given: Given, { elements, loop }: Round): Step {
  const listing = listingOf(given, elements);
  const scene = sceneOf(given, listing.figure, given.phase);
  const continues = given.sorted.opaque.length > 0;
  return { given, scene, listing, loop, reported: [], shuffles: 0, count: AT_REST, continues };
}

/**
 * Whether a layer that may be made from the domain is at one of its ends, while other layers have moved. There it
 * could hold open a domain that they have left.
 */
function mayHoldDomain(before: Listing, after: Listing, readers: Set<number>): boolean {
  const { layers } = after.figure.model;
  const haveMoved = (counts: (slot: number) => boolean): boolean => {
    const [was, is] = [before, after].map(({ figure, elements }) =>
      figure.model.layers.flatMap(({ extents }, i) => (counts(elements[i]?.slot) ? [extents] : [])),
    );
    return !sameValue(was, is);
  };
  const isAtEnd = (layer: Layer): boolean =>
    AXES.some((axis) => {
      const [low, high] = layer.extents[0][axis];
      const all = layers.map(({ extents }) => extents[0][axis]);
      return low <= high && (all.every((other) => low <= other[0]) || all.every((other) => high >= other[1]));
    });
  // Rows may be made from the panel by way of state, and to start again each time they change would never end.
  return layers.some(
    (layer, i) =>
      readers.has(after.elements[i]?.slot) &&
      isAtEnd(layer) &&
      haveMoved((slot) => !drawsRows(layer) || !readers.has(slot)),
  );
}

export function nextStep(last: Committed | undefined, given: Given, reports: Reports): Step {
  const { shuffles } = reports;
  const reported = last && reports.hidden ? last.reported : reports.list();
  const newProps = !last || last.given !== given || last.scene.phase !== "browser";
  const unprompted = newProps || shuffles !== last.shuffles || !sameElements(reported, last.answers);
  let count = unprompted ? 0 : last.count + 1;
  if (!unprompted && (count === PAUSE || count > GIVE_UP)) {
    return { ...last, reported, count, continues: count === PAUSE };
  }

  const { direct, opaque } = given.sorted;
  const elements = inSlotOrder([...direct, ...reported]);
  let listing: Listing;
  let continues = false;
  try {
    listing = listingOf(given, elements);
  } catch (error) {
    // Reports are one render behind new props, so a fault counts only once the layers have reported again.
    if (!newProps || !opaque.length) throw error;
    listing = listingOf(given, direct, true);
    continues = true;
  }
  const step = { given, listing, reported, shuffles, continues };
  if (!last) return { ...step, count, scene: sceneOf(given, listing.figure) };

  const moved = !sameScales(last.scene.basis, listing.figure);
  if (moved && count === GIVE_UP && last.first) {
    const loop = loopWarning(last.listing.figure, listing.figure);
    return { ...step, count, loop, listing: last.first, scene: sceneOf(given, last.first.figure) };
  }
  const scene = sceneOf(given, moved ? listing.figure : last.scene.basis);
  const readers = new Set(reports.readers.values());
  if ((moved && count === RESTART) || (count <= RESTART && mayHoldDomain(last.listing, listing, readers))) {
    const independent = elements.filter(({ slot }) => !readers.has(slot));
    const trialPanel = given.compose(independent, true).panels[0].panel;
    return { ...step, count: RESTART, scene, trialPanel, continues: true };
  }
  if (last.trialPanel && !unprompted) return { ...step, count, scene, first: listing };
  if (!moved) count = AT_REST;
  else if (count > RESTART)
    count = RESTART + countMove(count - 1 - RESTART, last.listing.figure, listing.figure);
  // The order of layers that share a slot is in doubt, until a new scene makes all of them render.
  const renews = moved || newProps || last.trialPanel || (unprompted && reports.sharesSlots());
  return {
    ...step,
    count,
    scene: renews ? scene : last.scene,
    first: count > RESTART ? last.first : undefined,
  };
}
