"use client";
import { useContext, useMemo, type ReactNode } from "react";
import { withHidden } from "../../controls/hiding.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { SceneContext } from "../contexts.js";
import { buttonAttributes } from "./button.js";
import { checkControlProps, defineControl, useControl, useIsFirst, type ControlProps } from "./useControl.js";
import { useSharedValue, type Shared } from "./useSharedValue.js";
import { readCategoryList, toggled, NO_CATEGORIES } from "./categories.js";

/** `value` is the list of hidden categories, by their names in the data. */
export type LegendToggleProps = ControlProps<string[], readonly string[] | null>;

/** The least size that WCAG asks of something to tap, in pixels. */
const LEAST_TARGET = 24;

const definition = /* @__PURE__ */ defineControl<Shared<string[]> & { isLive: boolean }>(
  "LegendToggle",
  LegendToggle,
  {
    adjust({ value, isLive }, given, whole, cache) {
      const frame = isLive
        ? cache.intern("frame", { ...given.frame, entryHeight: LEAST_TARGET })
        : given.frame;
      const plot = { ...given, frame };
      const hidden = readCategoryList("LegendToggle", value);
      return hidden.length ? withHidden(cache, plot, whole(), hidden) : { plot };
    },
    legendEntry:
      ({ get, set }) =>
      ({ category, label, hidden, box }) => ({
        ...buttonAttributes(() => set(toggled(readCategoryList("LegendToggle", get()), category))),
        "aria-label": xmlSafe(label),
        "aria-pressed": !hidden,
        // The gaps between key and letters are part of the button, and its focus ring stays clear of both.
        children: (
          <rect {...roundBox({ ...box, x: box.x - 3, width: box.width + 6 })} rx={3} fill="transparent" />
        ),
      }),
  },
);

function Reporter(props: LegendToggleProps): null {
  const shared = useSharedValue("LegendToggle", props, NO_CATEGORIES);
  // Entries are buttons only in a browser.
  const isLive = useContext(SceneContext)?.phase === "browser";
  useControl(
    definition,
    useMemo(() => ({ ...shared, isLive }), [shared, isLive]),
  );
  return null;
}

/** Lets a click on a legend's entry hide or show its series. The scales refit, and no colour changes. */
export function LegendToggle(props: LegendToggleProps): ReactNode {
  checkControlProps("LegendToggle", props);
  return useIsFirst("LegendToggle") && <Reporter {...props} />;
}
