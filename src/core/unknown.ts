// Safe ways to look into a value whose type is not known.

/** Whether a value can have fields, as a function can too. */
export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A field of any value; `undefined` if it has no such field. */
export function fieldOf(value: unknown, name: string): unknown {
  return isObject(value) ? Reflect.get(value, name) : undefined;
}

/** Whether a value is an array or a typed array. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** The keys of one of our own objects, which has none beyond those of its type. */
export function keysOf<Key extends string>(object: Partial<Record<Key, unknown>>): Key[] {
  return Object.keys(object) as Key[];
}

/** Unlike `instanceof`, this knows the `Date`s of an iframe or a sandbox too. */
export function isDate(value: unknown): value is Date {
  return (
    value instanceof Date ||
    (typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]")
  );
}
