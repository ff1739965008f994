import { remember } from "../../grammar/memo/remember.js";

const rowsOfCount = remember((count: string): readonly object[] =>
  Array.from({ length: Number(count) }, () => ({})),
);

/** Rows for a layer that its props alone describe. They keep their identity from one render to the next. */
export function blankRows(count: number): readonly object[] {
  return rowsOfCount(String(count));
}
