/** What two common charts import from the main entry. A line's tooltip is a prop of `Plot`. */
export const LINE_WITH_TOOLTIP = ["Plot", "Line", "Pointless"];
export const SUMMED_BARS = ["Plot", "Summarize", "Bar", "Crosshair"];
