import type { PlotProps } from "react-pointless";
import type { Data } from "../data";

/** Beside the data, what the page and the downloads each set for themselves. */
export interface ChartProps extends Pick<PlotProps, "width" | "theme"> {
  data: Data;
}
