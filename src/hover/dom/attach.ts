import type { Position } from "../../core/points.js";
import { ringForKeyboardOnly } from "../../dom/focusRing.js";
import { listenForPointing } from "../../dom/pointing.js";
import { lazy } from "../../grammar/memo/lazy.js";
import type { Drawing, Leaf, Payload, Rectangle, Tag } from "../payload.js";
import { crosshairReader } from "./crosshair.js";
import { draw, setAttribute } from "./draw.js";
import { liftCard } from "./liftCard.js";
import { marksReader } from "./marks.js";
import { distanceTo, type Aim, type Reader, type Readout } from "./reader.js";
import { unpack } from "./unpack.js";

export interface Attached {
  /** Takes a plot's cards, in place of any that it had. */
  load: (payload: string) => void;
  stop: () => void;
}

/** For the holder of each attached plot, the way to tell it where the crosshair of a `sync` has gone. */
const FOLLOWERS = new Map<Element, (sync: string, value: Leaf | undefined) => void>();

/** What is seen, and a live region with the text that screen readers say. */
const PARTS: Tag[] = [
  [
    "g",
    [
      ["aria-hidden", "true"],
      ["pointer-events", "none"],
    ],
  ],
  [
    "g",
    [
      ["role", "status"],
      ["aria-live", "polite"],
      ["opacity", 0],
    ],
    [
      "text",
      [
        ["font-size", 1],
        ["y", 1],
      ],
    ],
  ],
];

/** Makes the plot around `holder` answer the pointer and the keyboard; `undefined` if it does already. */
export function attach(holder: SVGGElement): Attached | undefined {
  const svg = holder.ownerSVGElement;
  if (!svg || FOLLOWERS.has(holder)) return undefined;
  draw(holder, PARTS);
  const [picture, , voice] = holder.querySelectorAll("*");
  const ownAttributes = new Map<string, string | null>();
  let panels: readonly Rectangle[] = [];
  let sync: string | null = null;
  let isSmall = false;
  let stopLifting: (() => void) | undefined;
  let reader: (() => Reader) | undefined;
  let keys: (readonly Drawing[])[] = [];
  let shown: Aim | undefined;
  let isAloud = false;
  /** Where the readout stands, if it was chosen in this plot and not in one that it is synced with. */
  let chosenAt: Position | undefined;

  const paint = (aim?: Aim, aloud = false): Readout | undefined => {
    const readout = aim && reader?.().read(aim);
    if (`${aim}` !== `${shown}` || aloud !== isAloud) {
      picture.replaceChildren();
      draw(picture, readout?.[0] ?? [], keys);
      stopLifting?.();
      stopLifting = isSmall && readout ? liftCard(svg, picture, readout[2].x) : undefined;
      voice.textContent = (aloud && readout?.[1].join("")) || "";
    }
    shown = aim;
    isAloud = aloud;
    return readout;
  };
  const choose = (aim?: Aim, aloud?: boolean): void => {
    const [, , at, value] = paint(aim, aloud) ?? [];
    chosenAt = at;
    for (const [other, follow] of FOLLOWERS) if (sync !== null && other !== holder) follow(sync, value);
  };
  const hide = (): boolean => {
    const wasShown = !!chosenAt;
    if (wasShown) choose();
    return wasShown;
  };
  FOLLOWERS.set(holder, (name, value) => {
    if (name !== sync) return;
    paint(value === undefined ? value : reader?.().follow?.(value));
    chosenAt = undefined;
  });

  const stopListening = listenForPointing(svg, {
    current: {
      point(at) {
        const aim = reader?.().find(
          at,
          panels.findIndex((box) => !distanceTo(box, at)),
        );
        if (aim) choose(aim);
        else hide();
      },
      hide,
      focus: () => choose(shown ?? reader?.().step(shown, "Home"), true),
      press({ key }) {
        if (key === "Escape" && shown) choose();
        else {
          const aim = reader?.().step(shown, key);
          if (!aim) return false;
          choose(aim, true);
        }
        return true;
      },
    },
  });
  const stopRing = ringForKeyboardOnly(svg);

  return {
    load(text) {
      const [, attributes, boxes, packedKeys, readouts, name, small]: Payload = JSON.parse(text);
      for (const [attribute, ...value] of attributes) {
        if (!ownAttributes.has(attribute)) ownAttributes.set(attribute, svg.getAttribute(attribute));
        setAttribute(svg, attribute, value.join(""));
      }
      const [at, panel = -1, aloud] = [chosenAt, shown?.[1], isAloud];
      paint();
      panels = boxes;
      sync = name;
      isSmall = small;
      keys = unpack(packedKeys);
      // A page may have many plots that nobody points at.
      reader = lazy(() => (readouts[0] === "" ? marksReader(readouts) : crosshairReader(readouts)));
      if (at) choose(reader().find(at, panel), aloud);
    },
    stop() {
      hide();
      paint();
      FOLLOWERS.delete(holder);
      stopListening();
      stopRing();
      holder.replaceChildren();
      for (const [name, value] of ownAttributes) {
        if (value === null) svg.removeAttribute(name);
        else svg.setAttribute(name, value);
      }
    },
  };
}
