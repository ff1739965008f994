import React from "react";
import { callComponent, isClass, kindOf, withoutMemo, type Parent } from "../compose/componentTypes.js";
import { CONTROL_COMPONENTS, LIVE_WRAPPERS } from "../compose/controls.js";
import { DEFINITIONS } from "../compose/readElement.js";
import { PlotError } from "../core/error.js";
import { fieldOf, isObject, isRecord } from "../core/unknown.js";
import { STATIC_LAYERS } from "./defineLayer.js";

const USE_MAIN = 'import <Plot> and its layers from "react-pointless".';

export const USE_HOVER = 'Put <Hover /> from "react-pointless/hover" in the plot';

export function notStatic(layer: string, problem: string, fix: string, otherwise = USE_MAIN): PlotError {
  return new PlotError("invalid-prop", layer, `${problem} ${fix}, or ${otherwise}`);
}

function nameOf(type: unknown): string {
  // A client reference throws if it is asked for much else.
  if (kindOf(type) === "client.reference")
    return /#(?!default$)(\w+)$/.exec(String(fieldOf(type, "$$id")))?.[1] ?? "Plot";
  const names = [
    fieldOf(type, "displayName"),
    fieldOf(type, "name"),
    fieldOf(fieldOf(type, "render"), "name"),
  ];
  return String(names.find(Boolean) ?? "Plot");
}

/** Where React keeps the object that its hooks call, in version 19, in its server build, and in version 18. */
function findHookHolder(): [holder: Record<string, unknown>, key: string] {
  const internals = Object.entries(React).find(([name]) => name.includes("_INTERNALS_"))?.[1];
  const holder = fieldOf(internals, "ReactCurrentDispatcher");
  return isRecord(holder) ? [holder, "current"] : [isRecord(internals) ? internals : {}, "H"];
}

let hookHolder: ReturnType<typeof findHookHolder> | undefined;

/** Calls components once, as a server would, with or without a renderer of React's at work. */
export class Caller {
  /** How many ids components have asked for. */
  ids = 0;
  /** The function that is being called. */
  private owner: unknown;
  private hooks: object | undefined;

  /** `otherwise` ends each error, with the way to do without the static entry. */
  constructor(
    private readonly idScope: string,
    private readonly otherwise = USE_MAIN,
  ) {}

  /** What a component returns. Anything that would need state, context or waiting is a `PlotError`. */
  call({ type: given, props }: Parent): unknown {
    const type = withoutMemo(given);
    const fromHere = 'Use plain function components and the layers of "react-pointless/static"';
    if (kindOf(type) === "client.reference")
      this.refuse(type, "a client component", nameOf(type) === "Crosshair" ? USE_HOVER : fromHere);
    if (isObject(type) && DEFINITIONS.has(type) && !STATIC_LAYERS.has(type))
      this.refuse(type, "a layer of the main entry", 'Import it from "react-pointless/static"');
    if (isObject(type) && LIVE_WRAPPERS.has(type))
      this.refuse(type, "a wrapper of the main entry", 'Import it from "react-pointless/static"');
    if (fieldOf(type, "displayName") === "Plot" && kindOf(type) === "forward_ref")
      this.refuse(type, "the <Plot> of the main entry", 'Import it from "react-pointless/static"');
    if (isObject(type) && CONTROL_COMPONENTS.has(type))
      throw notStatic(
        nameOf(type),
        "A control needs a script, and a static plot has none.",
        nameOf(type) === "Crosshair" ? USE_HOVER : "Leave it out",
        this.otherwise,
      );
    if (kindOf(type) === "lazy") this.refuse(type, "a lazy or client component", fromHere);
    if (isClass(type)) this.refuse(type, "a class component", fromHere);
    return this.run(type, () => callComponent(type, props));
  }

  /** Runs the user's function `owner`, through `work`. */
  run(owner: unknown, work: () => unknown): unknown {
    const waits = (): never =>
      this.refuse(owner, "a component that is async or suspends", "Await its data first, outside the plot");
    // Left alone, hooks would quietly become the plot's own under one renderer, and crash under another.
    const [holder, key] = (hookHolder ??= findHookHolder());
    const [outerHooks, outerOwner] = [holder[key], this.owner];
    holder[key] = this.hooks ??= this.makeHooks();
    this.owner = owner;
    let output: unknown;
    try {
      output = work();
    } catch (error) {
      // React's server build does not even export the hooks that need state.
      const missing =
        error instanceof TypeError && /\b(use[A-Z]\w*)\)? is not a function/.exec(error.message);
      if (missing && !(missing[1] in this.hooks)) this.refuseHook(missing[1]);
      if (isPromise(error)) waits();
      throw error;
    } finally {
      holder[key] = outerHooks;
      this.owner = outerOwner;
    }
    if (!isPromise(output)) return output;
    // Nobody will await it, and an unhandled rejection would end the process.
    output.then(undefined, () => undefined);
    return waits();
  }

  private makeHooks(): object {
    const allowed: Record<string, unknown> = {
      useMemo: (compute: () => unknown) => compute(),
      useCallback: (callback: unknown) => callback,
      useDebugValue: () => undefined,
      useId: () => `${this.idScope}-${this.ids++}`,
      // What the React Compiler's output calls.
      useMemoCache: (size: number) => Array(size).fill(Symbol.for("react.memo_cache_sentinel")),
    };
    return new Proxy(allowed, { get: (_, hook: string) => allowed[hook] ?? (() => this.refuseHook(hook)) });
  }

  private refuseHook(hook: string): never {
    return this.refuse(
      this.owner,
      `a component that uses ${hook}`,
      "Pass values as props, and use a function child in place of usePanel",
    );
  }

  private refuse(type: unknown, what: string, fix: string): never {
    throw notStatic(nameOf(type), `The static entry cannot call ${what}.`, fix, this.otherwise);
  }
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof fieldOf(value, "then") === "function";
}
