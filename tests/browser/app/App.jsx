import { memo, StrictMode, Suspense, useEffect, useState } from "react";
import { afterStat, AreaFade, Catenary, Fourier, Line, Plot, Pointless } from "react-pointless";

const hours = ["Left", "Right"].flatMap((side, k) =>
  Array.from({ length: 40 }, (_, i) => ({
    side,
    time: `2024-03-${10 + Math.floor(i / 24)} ${String(i % 24).padStart(2, "0")}:30`,
    load: 1000 * (k + 1) + 250 * ((i * 7) % 11),
  })),
);
const mapping = { x: "time", y: "load", color: "side" };

const Chain = memo(function Chain() {
  return <Catenary space="screen" sag={20} mapping={{ y: (row) => row.load * 1.1 }} />;
});

function Lines(props) {
  return (
    <Plot data={hours} mapping={mapping} tooltip {...props}>
      <Line />
      <Pointless label />
    </Plot>
  );
}

/** `wait` may throw a promise, which makes the server stream what follows it. */
function Late({ wait }) {
  wait?.();
  return <Lines id="late" locale="de-DE" timeZone="Europe/Berlin" />;
}

export function App({ wait }) {
  const [clicked, setClicked] = useState();
  const [hidden, setHidden] = useState(true);
  useEffect(() => void (document.body.dataset.hydrated = ""), []);
  return (
    <StrictMode>
      <Lines id="plain" onPointClick={({ index }) => setClicked(index)} />
      <output>{clicked}</output>
      <Lines
        id="html"
        tooltip={({ row }) => (
          <p>
            A long sentence, which must wrap, about the load at {row.time} on the {row.side} side.
          </p>
        )}
      />
      <Plot id="maths" data={hours} mapping={mapping} yScale={{ type: "log" }} facet={{ by: "side" }}>
        <AreaFade position="identity" />
        <Chain />
        <Suspense>
          <Line />
        </Suspense>
        <Fourier nHarmonics={3} detrend="loess" />
        <Pointless location="all" mapping={{ color: afterStat("location") }} position="jitter" />
      </Plot>
      <Suspense fallback="Loading">
        <Late wait={wait} />
      </Suspense>
      <div style={{ display: "flex" }}>
        <div style={{ flex: "0 0 100px" }} />
        <div style={{ flex: 1 }}>
          <Lines id="in-flex" />
        </div>
      </div>
      <div style={{ display: "flex" }}>
        <div style={{ flex: "0 0 100px" }} />
        <Lines id="flex-item" />
      </div>
      <div style={{ display: "grid", gridTemplateColumns: "100px 1fr" }}>
        <div />
        <div>
          <Lines id="in-grid" />
        </div>
      </div>
      <div style={{ display: "grid", gridTemplateColumns: "100px 1fr" }}>
        <div />
        <Lines id="grid-item" />
      </div>
      <button onClick={() => setHidden(false)}>Show</button>
      <div hidden={hidden}>
        <Lines id="tab" />
      </div>
    </StrictMode>
  );
}
