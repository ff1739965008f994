/** How many runs a property test has by default. `.ci/run` asks for more. */
export const RUNS = Number(process.env.RUNS ?? 50);

/** The runs for a test that has `thorough` of them when the usual test has 200. */
export const runsOf = (thorough) => Math.ceil((thorough * RUNS) / 200);
