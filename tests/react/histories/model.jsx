// Random histories of a live plot, and the check that none of them leaves a trace. It runs on React 18 and 19.
import fc from "fast-check";
import * as React from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import {
  Catenary,
  Cumulative,
  HLine,
  Line,
  Plot,
  Point,
  Pointless,
  Rolling,
  SecondAxis,
  Summarize,
  Top,
  useLayer,
  usePanel,
} from "react-pointless";

const { act, Activity, createContext, Fragment, lazy, memo, startTransition, StrictMode, Suspense } = React;
const { useContext, useEffect, useLayoutEffect, useState, useSyncExternalStore } = React;

const DATA = [
  [3, 1, 4, 2],
  [-20, 50, 10, 90, 30, 70],
  [0.2, null, 0.1, 0.4, 0.3],
].map((ys) => ys.map((y, x) => ({ x, y, side: x % 2 ? "odd" : "even" })));

/** Each kind of layer with its props. Every function is new in every render. */
const KINDS = {
  line: ({ id, k }) => [Line, { mapping: { y: (row) => row.y && row.y * k, color: () => `line ${id}` } }],
  chain: ({ k }) => [Catenary, { sag: [k] }],
  rule: ({ k }) => [HLine, { yIntercept: -k }],
  marks: ({ k }) => [Pointless, { location: "maximum", label: ({ y }) => `${y * k} at most` }],
  ownRows: ({ id, k }) => [
    Point,
    { data: (rows) => rows.map((row) => ({ ...row, x: row.x * k })), mapping: { color: () => `dots ${id}` } },
  ],
  moved: ({ k }) => [
    Point,
    { position: (groups) => groups.map(({ x, y }) => ({ x, y: y.map((v) => v + k) })) },
  ],
};

function direct(layer) {
  const [Layer, props] = KINDS[layer.kind](layer);
  return <Layer {...props} />;
}

const Wrapped = (layer) => direct(layer);
const Memoised = memo(Wrapped);
const Lazy = lazy(() => ({ then: (resolve) => resolve({ default: Wrapped }) }));
const ReadsPanel = (layer) => usePanel() && direct(layer);

function Hooked(layer) {
  const series = useLayer(...KINDS[layer.kind](layer));
  return <g data-first={series.map((group) => group.length && Math.round(group.y(0))).join()} />;
}

const followsBy = (useSomeEffect) =>
  function Follower(layer) {
    const [k, setK] = useState(layer.k);
    useSomeEffect(() => setK(layer.k), [layer.k]);
    return <ReadsPanel {...layer} k={k} />;
  };
const [ByEffect, ByLayoutEffect] = [useEffect, useLayoutEffect].map(followsBy);

/** What a history changes without rendering the plot: each layer's `k`, whether it is on show, and the order. */
const Inner = createContext();

const FromContext = memo(function FromContext({ id }) {
  const layer = useContext(Inner).layers.find((each) => each.id === id);
  return layer ? direct(layer) : null;
});

const neverChanges = () => () => undefined;

/** The server knows less than the browser, as with a media query. */
function FromStore(layer) {
  const k = useSyncExternalStore(
    neverChanges,
    () => layer.k,
    () => 7,
  );
  return direct({ ...layer, k });
}

function Loads({ wait, children }) {
  if (wait) throw wait;
  return children;
}
const NEVER = new Promise(() => undefined);

const WAYS = {
  direct,
  link: (layer) => <a href="#">{direct(layer)}</a>,
  wrapped: (layer) => <Wrapped {...layer} />,
  memoised: (layer) => <Memoised {...layer} />,
  lazy: (layer) => <Lazy {...layer} />,
  hook: (layer) => <Hooked {...layer} />,
  readsPanel: (layer) => <ReadsPanel {...layer} />,
  effect: (layer) => <ByEffect {...layer} />,
  layoutEffect: (layer) => <ByLayoutEffect {...layer} />,
  store: (layer) => <FromStore {...layer} />,
  context: ({ id }) => <FromContext id={id} />,
  suspense: (layer) => (
    <Suspense>
      <Loads wait={layer.away && NEVER}>
        <Wrapped {...layer} />
      </Loads>
    </Suspense>
  ),
  ...(Activity && {
    activity: (layer) => (
      <Activity mode={layer.away ? "hidden" : "visible"}>
        <Memoised {...layer} away={false} />
      </Activity>
    ),
  }),
};
const isAway = ({ way, away }) => away && (way === "suspense" || way === "activity");

/** The wrappers that a layer may be in. Their props change with its `k`, and their functions are new in every render. */
const WRAPPERS = {
  none: (_, inner) => inner,
  summed: ({ k }, inner) => (
    <Summarize every={2} reduce={(values) => k * values.length}>
      {inner}
    </Summarize>
  ),
  rolling: ({ k }, inner) => <Rolling window={k > 2 ? 2 : 1}>{inner}</Rolling>,
  nested: (_, inner) => (
    <Summarize every={2}>
      <Cumulative>{inner}</Cumulative>
    </Summarize>
  ),
  second: (_, inner) => <SecondAxis format={(value) => `${value} u`}>{inner}</SecondAxis>,
  top: ({ kind }, inner) =>
    ["line", "ownRows"].includes(kind) ? (
      <Top n={1} other="rest">
        {inner}
      </Top>
    ) : (
      inner
    ),
};

const written = (layers) =>
  layers.map((layer) => (
    <Fragment key={layer.id}>{WRAPPERS[layer.wrapper](layer, WAYS[layer.way](layer))}</Fragment>
  ));
const Nested = () => written(useContext(Inner).layers.filter((layer) => layer.nested));

function chart({ data, facet, width }, children) {
  return (
    <Plot
      data={DATA[data]}
      mapping={{ x: "x", y: (row) => row.y }}
      facet={facet ? { by: "side" } : undefined}
      width={width}
      onWarning={({ code, message }) => {
        if (code === "feedback-loop") throw new Error(message);
      }}
    >
      {children}
    </Plot>
  );
}

const Outer = memo(
  function Outer({ plot, layers }) {
    return chart(plot, [written(layers), <Nested key="nested" />]);
  },
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
);

function App({ state }) {
  const outer = (
    <Suspense>
      <Loads wait={state.suspended && NEVER} />
      <Outer plot={state.plot} layers={state.layers.filter((layer) => !layer.nested)} turn={state.turn} />
    </Suspense>
  );
  return (
    <Inner.Provider value={state}>
      {Activity ? <Activity mode={state.hidden ? "hidden" : "visible"}>{outer}</Activity> : outer}
    </Inner.Provider>
  );
}

/** The same chart with its layers written directly. A hook has no such form. */
function expected({ plot, layers }) {
  const inOrder = [...layers.filter((layer) => !layer.nested), ...layers.filter((layer) => layer.nested)];
  const plain = inOrder
    .filter((layer) => !isAway(layer))
    .map((layer) => ({ ...layer, way: ["hook", "link"].includes(layer.way) ? layer.way : "direct" }));
  const holder = document.createElement("div");
  holder.innerHTML = renderToStaticMarkup(chart(plot, written(plain)));
  return onShow(holder);
}

/** Markup without ids, without what React has hidden, and with attributes in one order. */
function onShow(container) {
  const write = (node) => {
    if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : "";
    if (node.style.display === "none") return "";
    const attributes = [...node.attributes]
      .filter(({ value }) => value)
      .map(({ name, value }) => `${name}="${value}"`);
    return `<${node.tagName} ${attributes.sort().join(" ")}>\n${[...node.childNodes].map(write).join("")}</>`;
  };
  return write(container.querySelector("svg")).replace(/rp-\w+/g, "");
}

const k = fc.constantFrom(1, 2, 10, 100);
const layer = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  way: fc.constantFrom(...Object.keys(WAYS)),
  wrapper: fc.constantFrom("none", "none", "none", ...Object.keys(WRAPPERS)),
  nested: fc.boolean(),
  k,
});
const plot = fc.record({ data: fc.nat(2), facet: fc.boolean(), width: fc.constantFrom(375, 640) });
const at = fc.nat(20);
const change = fc.oneof(
  fc.record({ add: layer, at }),
  fc.record({ remove: at }),
  fc.record({ move: at, at }),
  fc.record({ k, at }),
  fc.record({ toggle: at }),
  fc.record({ plot }),
  fc.record({ rerender: fc.constant(true) }),
  fc.record({ trips: fc.integer({ min: 1, max: 6 }), by: fc.constantFrom("hidden", "suspended") }),
);

export const histories = fc.record({
  plot,
  layers: fc.array(layer, { minLength: 1, maxLength: 4 }),
  hydrate: fc.boolean(),
  steps: fc.array(
    fc.record({
      changes: fc.array(change, { minLength: 1, maxLength: 2 }),
      how: fc.constantFrom("urgent", "urgent", "transition", "abandoned", "hidden", "suspended"),
    }),
    { minLength: 1, maxLength: 6 },
  ),
});

function changed(state, change) {
  const layers = [...state.layers];
  const index = (number) => number % (layers.length || 1);
  const edit = (number, how) => layers.length && (layers[index(number)] = how(layers[index(number)]));
  if (change.add) layers.splice(index(change.at), 0, { ...change.add, id: state.ids });
  if ("remove" in change) layers.splice(index(change.remove), 1);
  if ("move" in change) layers.splice(index(change.at), 0, ...layers.splice(index(change.move), 1));
  if (change.k) edit(change.at, (old) => ({ ...old, k: change.k }));
  if ("toggle" in change) edit(change.toggle, (old) => ({ ...old, away: !old.away }));
  const turn = state.turn + Number("rerender" in change);
  return { ...state, layers, turn, ids: state.ids + 1, plot: change.plot ?? state.plot };
}

/** React does not commit a transition that would hide what a Suspense shows. */
function hidesContent(state, next) {
  const shown = state.layers.filter(({ way, away }) => way === "suspense" && !away).map(({ id }) => id);
  return next.layers.some(({ id, away }) => away && shown.includes(id));
}

/** Plays a history. After each step, `compare` gets the markup on show and that of a fresh render. */
export async function play({ plot, layers, hydrate, steps }, strict, compare) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  let state = { plot, layers: layers.map((each, id) => ({ ...each, id })), ids: layers.length, turn: 0 };
  const Mode = strict ? StrictMode : Fragment;
  const app = (shown) => (
    <Mode>
      <App state={shown} />
    </Mode>
  );
  const container = document.body.appendChild(document.createElement("div"));
  const errors = [];
  let root;
  // The inner act ends in a microtask, which is when a MutationObserver is called.
  const settle = (work) => act(async () => void (await act(async () => work())));
  const show = (shown) => settle(() => root.render(app(shown)));
  try {
    if (hydrate) {
      container.innerHTML = renderToString(app(state));
      const onRecoverableError = (error) => errors.push(error.message);
      await settle(() => (root = hydrateRoot(container, app(state), { onRecoverableError })));
    } else {
      root = createRoot(container);
      await show(state);
    }
    compare([onShow(container), errors], [expected(state), []]);

    for (const { changes, how } of steps) {
      const next = changes.reduce(changed, state);
      for (const { trips = 0, by } of changes) {
        for (let trip = 0; trip < trips; trip++) {
          await show({ ...state, [by]: true });
          await show(state);
        }
      }
      if (how === "abandoned") {
        await settle(() => startTransition(() => root.render(app({ ...next, suspended: true }))));
        compare(onShow(container), expected(state));
        await show(state);
      } else if (how === "transition" && hidesContent(state, next)) {
        await settle(() => startTransition(() => root.render(app(next))));
        compare(onShow(container), expected(state));
        state = next;
        await show(state);
      } else {
        if (how === "hidden" || how === "suspended") await show({ ...next, [how]: true });
        state = next;
        await (how === "transition"
          ? settle(() => startTransition(() => root.render(app(next))))
          : show(next));
      }
      compare([onShow(container), errors], [expected(state), []]);
    }
  } finally {
    await act(async () => root?.unmount());
    container.remove();
  }
}
