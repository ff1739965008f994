const DAYS = ["Sunday", "Monday"];

/** What is wrong if a format numbers weeks that start on another day than the week at the wall time `start` does. */
export function weekMismatch(format: unknown, start: number): string | undefined {
  const [directive, letter] = (typeof format === "string" && /%[-_0]?([UVW])/.exec(format)) || [];
  const first = letter === "U" ? 0 : 1;
  if (!directive || new Date(start).getUTCDay() === first) return undefined;
  // 1 January 2023 was a Sunday.
  const boundary = `2023-01-0${first + 1}`;
  return `The format "${directive}" numbers weeks that start on ${DAYS[first]}, and these weeks do not. Start them there with boundary="${boundary}".`;
}
