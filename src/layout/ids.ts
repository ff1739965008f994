/** `toString` is slow on numbers past 2 ** 31, so the last digit is written apart. */
function inBase36(hash: number): string {
  const whole = hash >>> 0;
  return Math.floor(whole / 36).toString(36) + (whole % 36).toString(36);
}

/** A short name that differs whenever `content` does, as far as two 32-bit FNV-style hashes can tell. */
export function hashId(content: string): string {
  let [a, b] = [0x811c9dc5, 0x9747b28c];
  for (let i = 0; i < content.length; i++) {
    a = Math.imul(a ^ content.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ content.charCodeAt(i), 0x5bd1e995) ^ (b >>> 15);
  }
  return `rp-${inBase36(a)}${inBase36(b)}`;
}
