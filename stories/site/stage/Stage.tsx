import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { PlotWarning } from "react-pointless";
import { Boundary } from "./Boundary";
import { countControlled, presentWarnings } from "./plots";

/** Milliseconds without a change, after which the warnings are looked for. */
const PAUSE = 80;

interface StageProps {
  /** JSX with plots in it. Keep its identity while nothing changes. */
  chart: ReactNode;
  /** What to show, if that is more than `chart`. */
  children?: ReactNode;
}

/** A chart with its present warnings under it, or its error in its place. */
export function Stage({ chart, children = chart }: StageProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [found, setFound] = useState<{ chart?: ReactNode; warnings: PlotWarning[] }>({ warnings: [] });
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    let timer: ReturnType<typeof setTimeout>;
    let width: number;
    // It is also called once at the start.
    const observer = new ResizeObserver(() => {
      if (width === element.clientWidth) return;
      width = element.clientWidth;
      clearTimeout(timer);
      timer = setTimeout(() => setFound({ chart, warnings: presentWarnings(chart, width) }), PAUSE);
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [chart]);
  return (
    <div className="stage">
      <div ref={box} className="picture">
        {/* A control that loses its `value` keeps the last one, which the code no longer shows. So it starts anew. */}
        <Boundary key={countControlled(chart)} attempt={chart}>
          {children}
        </Boundary>
      </div>
      <div role="status" className="warnings" aria-busy={found.chart !== chart}>
        {found.warnings.map(({ layer, message }, i) => (
          <p key={i} className="warning">
            {layer}: {message}
          </p>
        ))}
      </div>
    </div>
  );
}
