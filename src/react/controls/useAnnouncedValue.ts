"use client";

import { useCallback, useMemo, useState } from "react";
import type { ControlProps } from "./useControl.js";
import { type Shared, useSharedValue } from "./useSharedValue.js";

export interface Announced<Value> extends Shared<Value> {
  /** Whether the reader has chosen a value in this plot. Until then, there is nothing to announce. */
  isUsed: boolean;
}

/** As `useSharedValue`, for a control that says what the reader has chosen. */
export function useAnnouncedValue<Value>(
  kind: string,
  props: ControlProps<Value, unknown>,
  empty: Value,
): Announced<Value> {
  const shared = useSharedValue(kind, props, empty);
  const [isUsed, setUsed] = useState(false);
  const { set: share } = shared;
  const set = useCallback(
    (value: Value) => {
      setUsed(true);
      share(value);
    },
    [share],
  );
  return useMemo(() => ({ ...shared, set, isUsed }), [shared, set, isUsed]);
}
