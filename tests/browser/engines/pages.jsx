// The pages that all three browsers are shown. `/name?options` is the page of that name, with its options as JSON.
import { useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { Bar, Crosshair, LegendToggle, Line, Plot, Point, Pointless, Text, Zoom } from "react-pointless";

const ROWS = ["a", "b"].flatMap((g) =>
  Array.from({ length: 11 }, (_, x) => ({ x, g, y: g === "a" ? x : -x - 5 })),
);
const HOURS = Array.from({ length: 13 }, (_, i) => ({
  x: new Date(Date.UTC(2024, 8, 1, 2 * i)),
  y: 1234.5 * i,
}));

const FORMATS = [
  {},
  { x: { hour: "numeric", minute: "2-digit" } },
  { x: { hour: "numeric", hour12: false } },
  { x: { dateStyle: "medium", timeStyle: "short" }, y: { notation: "compact" } },
  {
    x: { weekday: "short", hour: "numeric", timeZoneName: "short" },
    y: { style: "currency", currency: "CHF" },
  },
  {
    x: { era: "short", month: "short", hour: "2-digit" },
    y: { style: "unit", unit: "liter", unitDisplay: "long" },
  },
  // These follow the machine, so no browser here agrees with the server.
  { x: (time) => time.toLocaleTimeString() },
  { text: (time) => String(time.getHours()) },
  { label: (time) => String(time.getHours()) },
];

function Formats({ locale, timeZone }) {
  return FORMATS.map(({ x, y, text, label }, key) => (
    <Plot
      key={key}
      data={HOURS}
      mapping={{ x: "x", y: "y" }}
      {...{ locale, timeZone, width: 600, height: 160, xScale: { format: x }, yScale: { format: y } }}
      onWarning={() => undefined}
    >
      <Line />
      <Pointless mapping={label && { label: "x" }} label format={label} />
      {text && <Text mapping={{ label: "x" }} format={text} />}
      <Crosshair value={HOURS[3].x} />
    </Plot>
  ));
}

function Controls({ around, plot }) {
  return (
    <div style={{ transformOrigin: "0 0", margin: "30px 0 0 40px", ...around }}>
      <Plot data={ROWS} mapping={{ x: "x", y: "y", color: "g" }} width={600} height={300} {...plot}>
        <Point />
        <Crosshair />
        <Zoom />
        <LegendToggle />
      </Plot>
    </div>
  );
}

/** Puts its children in a shadow root, an iframe or a modal dialog. */
function Inside({ place, children }) {
  const [host, setHost] = useState(null);
  const [target, setTarget] = useState(null);
  useEffect(() => {
    if (!host) return undefined;
    const timer = setTimeout(() => {
      if (place === "dialog") host.showModal();
      setTarget(
        place === "shadow" ? host.attachShadow({ mode: "open" }) : (host.contentDocument?.body ?? host),
      );
    }, 100);
    return () => clearTimeout(timer);
  }, [host, place]);
  const Host = { shadow: "div", iframe: "iframe", dialog: "dialog" }[place];
  const style = place === "iframe" ? { width: 700, height: 400, margin: 50, border: 0 } : undefined;
  return (
    <>
      <Host id="host" ref={setHost} style={style} />
      {target && createPortal(children, target)}
    </>
  );
}

const PARTS = [{ opacity: 0.99 }, { position: "relative" }, { transform: "scale(1)" }, {}];

function Tip({ around, plot, isHtml }) {
  const parts = PARTS.map((style, key) => (
    <div key={key} data-part="" style={{ width: 40, height: 16, background: "#f0f", ...style }} />
  ));
  return (
    <div style={{ transformOrigin: "0 0", padding: "120px 0 0 150px", ...around }}>
      <Plot
        data={ROWS.slice(0, 11)}
        mapping={{ x: "x", y: "y" }}
        width={500}
        height={260}
        {...plot}
        tooltip={!isHtml || (() => parts)}
      >
        <Point />
      </Plot>
    </div>
  );
}

function Wrapped({ title }) {
  return (
    <Plot data={[{ x: "a", y: 1 }]} mapping={{ x: "x", y: "y" }} width={260} height={200} title={title}>
      <Bar />
    </Plot>
  );
}

const PAGES = { formats: Formats, controls: Controls, tip: Tip, wrapped: Wrapped };

export function Page({ url }) {
  const { pathname, search } = new URL(url, "http://localhost");
  const { inside, ...options } = JSON.parse(decodeURIComponent(search.slice(1)));
  const Content = PAGES[pathname.slice(1)];
  useEffect(() => void (window.isHydrated = true), []);
  return (
    <main>
      <input aria-label="Note" />
      {inside ? (
        <Inside place={inside}>
          <Content {...options} />
        </Inside>
      ) : (
        <Content {...options} />
      )}
    </main>
  );
}
