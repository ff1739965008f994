// React has no public way to look inside `memo`, `forwardRef` and `lazy`. Their shapes are alike in 18 and 19.
import type { ReactElement, ReactNode } from "react";

export type Parent = ReactElement<{ children?: ReactNode; [name: string]: unknown }>;

interface Wrapper {
  $$typeof?: symbol;
  type?: unknown;
  render?: (props: object, ref: unknown) => unknown;
  _init?: (payload: unknown) => unknown;
  _payload?: unknown;
}

function asWrapper(type: unknown): Wrapper {
  // Every field is optional, so any value will do.
  return (type ?? {}) as Wrapper;
}

/** React's name for a built-in type or a wrapper, such as "suspense" or "memo"; else "". */
export function kindOf(type: unknown): string {
  const tag = typeof type === "symbol" ? type : asWrapper(type).$$typeof;
  return tag?.description?.replace("react.", "") ?? "";
}

/** Whether an element's type is code to call, rather than a tag, a fragment, a provider or the like. */
export function isComponent(type: unknown): boolean {
  return typeof type === "function" || /^(memo|forward_ref|lazy|client\.reference)$/.test(kindOf(type));
}

export function isClass(type: unknown): boolean {
  return typeof type === "function" && !!type.prototype?.isReactComponent;
}

export function withoutMemo(type: unknown): unknown {
  return kindOf(type) === "memo" ? withoutMemo(asWrapper(type).type) : type;
}

/** The component behind `lazy`. It suspends the caller until that has loaded. */
export function loaded(type: unknown): unknown {
  const { _init, _payload } = asWrapper(type);
  return _init ? loaded(_init(_payload)) : type;
}

/** Calls a function component, or one from `forwardRef`. */
export function callComponent(type: unknown, props: object): unknown {
  return typeof type === "function" ? type(props) : asWrapper(type).render?.(props, null);
}

/** Whether an element is an `<Activity>` that shows nothing. */
export function isHidden({ type, props }: Parent): boolean {
  return kindOf(type) === "activity" && props.mode === "hidden";
}
