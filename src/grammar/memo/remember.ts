const MOST = 200;

/** Keeps what is costly to build from a few strings, such as an `Intl` formatter. Never give it users' data. */
export function remember<Keys extends string[], Result>(
  build: (...keys: Keys) => Result,
): (...keys: Keys) => Result {
  const results = new Map<string, Result>();
  return (...keys) => {
    const key = keys.length === 1 ? keys[0] : keys.join("|");
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= MOST) results.clear();
      results.set(key, (result = build(...keys)));
    }
    return result;
  };
}
