"use client";
import type { ReactNode } from "react";
import { withHidden } from "../../controls/hiding.js";
import { invalidProp } from "../../core/error.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { buttonAttributes } from "./button.js";
import { checkControlProps, defineControl, useControl, useIsFirst, type ControlProps } from "./useControl.js";
import { useSharedValue, type Shared } from "./useSharedValue.js";

/** `value` is the list of hidden categories, by their names in the data. */
export type LegendToggleProps = ControlProps<string[], readonly string[] | null>;

const NONE: string[] = [];

function readHidden(value: unknown): readonly string[] {
  if (value === null) return NONE;
  if (Array.isArray(value) && value.every((category) => typeof category === "string"))
    return value.map((category) => category.trim().normalize());
  throw invalidProp(
    "LegendToggle",
    "value",
    value,
    'a list of the hidden categories as text, such as ["North"]',
  );
}

const definition = /* @__PURE__ */ defineControl<Shared<string[]>>("LegendToggle", LegendToggle, {
  adjust({ value }, plot, whole, cache) {
    const hidden = readHidden(value);
    return hidden.length ? withHidden(cache, plot, whole(), hidden) : { plot };
  },
  legendEntry:
    ({ get, set }) =>
    ({ category, label, hidden, box }) => ({
      ...buttonAttributes(() => {
        const before = readHidden(get());
        set(before.includes(category) ? before.filter((each) => each !== category) : [...before, category]);
      }),
      "aria-label": xmlSafe(label),
      "aria-pressed": !hidden,
      // The gaps between key and letters are part of the button.
      children: <rect {...roundBox(box)} fill="transparent" />,
    }),
});

function Reporter(props: LegendToggleProps): null {
  useControl(definition, useSharedValue("LegendToggle", props, NONE));
  return null;
}

/** Lets a click on a legend's entry hide or show its series. The scales refit, and no colour changes. */
export function LegendToggle(props: LegendToggleProps): ReactNode {
  checkControlProps("LegendToggle", props);
  return useIsFirst("LegendToggle") && <Reporter {...props} />;
}
