import { sameValue } from "./same.js";

interface Entry {
  inputs: readonly unknown[];
  output: unknown;
  round: number;
}

const BUILDS_KEPT = 4;

/** Bounds a stage that a layer in a later panel feeds new inputs, which starts no build. */
const MOST_ENTRIES = 2000;

function withInputs(entries: readonly Entry[], inputs: readonly unknown[]): Entry | undefined {
  for (let k = 0; k < entries.length; k++) {
    const known = entries[k].inputs;
    let same = 0;
    while (same < inputs.length && inputs[same] === known[same]) same++;
    if (same === inputs.length && same === known.length) return entries[k];
  }
  return undefined;
}

function withOutput(entries: readonly Entry[], output: unknown): Entry | undefined {
  for (let k = 0; k < entries.length; k++) if (sameValue(entries[k].output, output)) return entries[k];
  return undefined;
}

function add(entries: Entry[], inputs: readonly unknown[], output: unknown): Entry {
  const entry = { inputs, output, round: 0 };
  if (entries.push(entry) > MOST_ENTRIES) entries.shift();
  return entry;
}

/**
 * One plot's memory of its pipeline. Stages are pure and are looked up by the identity of their inputs, so a
 * result serves every layer and panel that asks for it, and a render that React abandons does no harm.
 */
export class Cache {
  private readonly stages = new Map<unknown, Entry[]>();
  private readonly kept = new Map<unknown, object>();
  private round = 0;

  /** Starts a build, and returns the number to pass to {@link forgetBefore} once it is on screen. */
  begin(): number {
    return ++this.round;
  }

  /**
   * Drops what has not been used since `round`. Layers can change often while their plot never renders, so an
   * entry also goes once its stage has been busy for a few builds without it.
   */
  forgetBefore(round: number): void {
    for (const [stage, entries] of this.stages) {
      const oldest = entries.reduce((least, entry) => Math.max(least, entry.round - BUILDS_KEPT), round);
      this.stages.set(
        stage,
        entries.filter((entry) => entry.round >= oldest),
      );
    }
  }

  run<Inputs extends unknown[], Output>(stage: (...inputs: Inputs) => Output, ...inputs: Inputs): Output {
    const entries = this.entriesOf(stage);
    return this.use(withInputs(entries, inputs) ?? add(entries, inputs, stage(...inputs)));
  }

  /**
   * As {@link run}, for a stage that may be fed an inline function or fresh rows: an output equal to an earlier
   * one is swapped for it, so that later stages see no change.
   */
  runStable<Inputs extends unknown[], Output>(
    stage: (...inputs: Inputs) => Output,
    ...inputs: Inputs
  ): Output {
    const entries = this.entriesOf(stage);
    const known = withInputs(entries, inputs);
    if (known) return this.use(known);
    const output = stage(...inputs);
    return this.use(add(entries, inputs, withOutput(entries, output)?.output ?? output));
  }

  /** What `compute` gave when it was last asked under this `name` with the same `inputs`. */
  once<Output>(name: string, inputs: unknown[], compute: () => Output): Output {
    const entries = this.entriesOf(name);
    return this.use(withInputs(entries, inputs) ?? add(entries, inputs, compute()));
  }

  /** The first value of this `kind` that was equal to `value`: an identity for an inline object or array. */
  intern<Value>(kind: string, value: Value): Value {
    const entries = this.entriesOf(kind);
    return this.use(withOutput(entries, value) ?? add(entries, [], value));
  }

  /** This plot's one instance of a class. It is never forgotten. */
  keep<Instance extends object>(Class: new () => Instance): Instance {
    if (!this.kept.has(Class)) this.kept.set(Class, new Class());
    // Stored just above, under its own class.
    return this.kept.get(Class) as Instance;
  }

  private entriesOf(key: unknown): Entry[] {
    let entries = this.stages.get(key);
    if (!entries) this.stages.set(key, (entries = []));
    return entries;
  }

  private use<Output>(entry: Entry): Output {
    entry.round = this.round;
    // Entries under one key all come from one stage, so they share its output type.
    return entry.output as Output;
  }
}
