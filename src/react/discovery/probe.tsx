"use client";
/*
 * On the server and during hydration no layer can report, so the plot calls its children's components before it
 * draws. This leaves no trace: no markup is made, no effect runs, and no ref is touched.
 */
import type { ComponentClass, ReactNode } from "react";
import {
  Children,
  cloneElement,
  createContext,
  isValidElement,
  Suspense,
  useContext,
  useState,
  version,
} from "react";
import {
  callComponent,
  isClass,
  isComponent,
  isHidden,
  kindOf,
  loaded,
  withoutMemo,
  type Parent,
} from "../../compose/componentTypes.js";
import type { Compose } from "../../compose/compose.js";
import { nextRound, type Round } from "../../compose/feedback.js";
import { inSlotOrder, type SlottedElement } from "../../compose/listing.js";
import { definitionOf, type LayerElement } from "../../compose/readElement.js";
import { fieldOf } from "../../core/unknown.js";
import type { Figure } from "../../layout/figure.js";
import { useBeforePaint } from "../beforePaint.js";
import { WrappingContext } from "../contexts.js";
import type { Opaque, SortedChildren } from "./children.js";

/** The search for one plot's layers. */
export class Probe {
  /** All the layers, once `ProbeView` has rendered. */
  result: Round;

  /** `forFile`: no hydration follows. `plotType` is the `Plot` component, as another plot's layers are its own. */
  constructor(
    readonly compose: Compose,
    readonly sorted: SortedChildren,
    readonly forFile: boolean,
    readonly plotType: unknown,
  ) {
    this.result = { elements: sorted.direct, moves: 0 };
  }

  finish(round: Round): void {
    this.result = round;
  }
}

/** One look at the children. */
export class Pass {
  /** The slots that have read the panel. */
  readonly readers = new Set<number>();
  /** By each component's path, as React may render one twice. */
  private readonly found = new Map<string, SlottedElement[]>();
  private calling = { slot: 0, path: "" };

  constructor(
    readonly probe: Probe,
    readonly round: Round,
  ) {}

  begin(slot: number, path: string): void {
    this.calling = { slot, path };
    this.found.set(path, []);
  }

  /** Records a layer of the component that is being called. */
  add(element: LayerElement): void {
    this.found.get(this.calling.path)?.push({ ...element, slot: this.calling.slot });
  }

  /** The figure as far as it is known, for a hook's layer; or, without one, for `usePanel`. */
  preview(element?: LayerElement): Figure {
    if (!element) this.readers.add(this.calling.slot);
    return this.probe.compose([...this.round.elements, ...(element ? [element] : [])], true);
  }

  elements(): SlottedElement[] {
    return [...this.found.values()].flat();
  }
}

export const PassContext = createContext<Pass | undefined>(undefined);

interface Place {
  pass: Pass;
  slot: number;
  path: string;
  /** Whether it is inside a `<Suspense>`. */
  bounded?: boolean;
}

function renderClass(Class: ComponentClass<object, object>, props: object, context: unknown): ReactNode {
  const instance = Object.assign(new Class(props, context), { props, context });
  const set = (state: object | null | undefined): void =>
    void (instance.state = { ...instance.state, ...state });
  set(Class.getDerivedStateFromProps?.(props, instance.state));
  instance.setState = (state) => set(typeof state === "function" ? state(instance.state, props) : state);
  (instance.UNSAFE_componentWillMount ?? instance.componentWillMount)?.call(instance);
  return instance.render();
}

/** React 19 fills in `defaultProps` for classes alone. */
function withDefaults(type: unknown, given: Record<string, unknown>): object {
  const defaults = Object.entries(((IS_18 || isClass(type)) && fieldOf(type, "defaultProps")) || {});
  const missing = defaults.filter(([name]) => given[name] === undefined);
  return missing.length ? { ...given, ...Object.fromEntries(missing) } : given;
}

const IS_18 = version.startsWith("18.");

/**
 * Twice, so that state which a component sets while it renders has its effect. But the second time round, React 18
 * would hydrate `useSyncExternalStore` with the browser's snapshot.
 */
const CALLS = IS_18 ? 1 : 2;

/**
 * Calls a component as part of this one, which lends it hooks and context. Setting state while rendering makes
 * React start this component again and forget the effects so far, and the last time round it makes no call.
 */
function Call({ element, place }: { element: Parent; place: Place }): ReactNode {
  const type = withoutMemo(loaded(element.type));
  // `isClass` has checked it.
  const Class = isClass(type) ? (type as ComponentClass<object, object>) : undefined;
  const context = useContext(Class?.contextType ?? PassContext);
  const wrapping = useContext(WrappingContext);
  const [{ calls, output }, setState] = useState<{ calls: number; output?: unknown }>({ calls: 0 });
  // Whatever else a component returns, React refuses when it renders it in earnest.
  if (calls === CALLS) return look(output as ReactNode, place);

  place.pass.begin(place.slot, place.path);
  const definition = definitionOf(type);
  if (definition) place.pass.add({ definition, props: element.props, wrapping });
  if (definition || type === place.pass.probe.plotType) return null;
  const props = withDefaults(type, element.props);
  setState({
    calls: calls + 1,
    output: Class ? renderClass(Class, props, context) : callComponent(type, props),
  });
  return null;
}

/** Keeps of some children only their providers, and a call of each component. */
function look(children: ReactNode, outer: Place): ReactNode {
  const { forFile } = outer.pass.probe;
  return Children.map(children, (element, i) => {
    if (!isValidElement<Parent["props"]>(element) || isHidden(element)) return null;
    const { type, props } = element;
    const bounded = outer.bounded || kindOf(type) === "suspense";
    const place = { ...outer, path: `${outer.path} ${i}`, bounded };
    if (isComponent(type)) {
      const call = <Call element={element} place={place} />;
      if (!bounded || definitionOf(withoutMemo(type))) return call;
      // It may be ready on only one of server and browser, and both must find the same layers.
      return forFile ? <Suspense>{call}</Suspense> : null;
    }
    const inner: unknown = props.children;
    if (typeof type !== "object") return look(props.children, place);
    const consume = typeof inner === "function" && ((value: unknown) => look(inner(value), place));
    // A consumer's child is a function, which the type of children leaves out.
    return cloneElement(element, undefined, consume ? (consume as never) : look(props.children, place));
  });
}

interface RoundProps {
  probe: Probe;
  round: Round;
  opaque: readonly Opaque[];
  /** The layers that are not in `opaque`. */
  others: readonly SlottedElement[];
}

/** It renders after the components of its pass, and so knows what they found. */
function NextRound({ probe, round, opaque, others, pass }: RoundProps & { pass: Pass }): ReactNode {
  const found = inSlotOrder([...others, ...pass.elements()]);
  const next = nextRound(probe.compose, round, found, pass.readers);
  if (next.done) probe.finish(next);
  return (
    !next.done && (
      <ProbeRound
        probe={probe}
        round={next}
        opaque={opaque.filter(({ slot }) => pass.readers.has(slot))}
        others={found.filter(({ slot }) => !pass.readers.has(slot))}
      />
    )
  );
}

function ProbeRound(props: RoundProps): ReactNode {
  const pass = new Pass(props.probe, props.round);
  return (
    <PassContext.Provider value={pass}>
      {props.opaque.map(({ slot, element }) => look(element, { pass, slot, path: `${slot}` }))}
      <NextRound {...props} pass={pass} />
    </PassContext.Provider>
  );
}

export function ProbeView({ probe }: { probe: Probe }): ReactNode {
  // It goes at once after hydration: a `Call` that rendered again would have fewer hooks than it has stored.
  const [over, setOver] = useState(false);
  useBeforePaint(() => setOver(true), []);
  const { direct, opaque } = probe.sorted;
  return (
    !over && (
      <ProbeRound probe={probe} round={{ elements: direct, moves: 0 }} opaque={opaque} others={direct} />
    )
  );
}
