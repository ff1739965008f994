import type { ReactElement, ReactNode } from "react";
import { Stage } from "./Stage";

interface WorkbenchProps {
  chart: ReactNode;
  code: ReactNode;
  /** The controls. */
  children: ReactNode;
}

/** A chart and its code beside their controls. The chart stays in sight while the controls scroll by. */
export function Workbench({ chart, code, children }: WorkbenchProps): ReactElement {
  return (
    <div className="workbench">
      <div className="result">
        <Stage chart={chart} />
        <div className="source">{code}</div>
      </div>
      <div className="settings">{children}</div>
    </div>
  );
}
