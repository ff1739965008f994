/** The default colours, sizes and font of a plot. Sizes are pixels. */
export interface Theme {
  /** The CSS font family of all text. */
  fontFamily: string;
  /** The size of tick labels. Other text is sized in proportion. */
  fontSize: number;
  /** How wide the font is beside Helvetica. Raise it for a wider font, so that enough room is left. */
  fontWidth: number;
  /** The colour of all text. */
  textColor: string;
  /** Behind the whole picture. */
  background: string;
  /** Behind each panel. */
  panelBackground: string;
  /** Behind each facet's name. */
  stripBackground: string;
  /** The colour of grid lines. */
  gridColor: string;
  /** The opacity of grid lines, from 0 to 1. */
  gridOpacity: number;
  /** The colour of marks. */
  color: string;
  /** A point's radius. */
  size: number;
  /** A line's width in pixels. */
  lineWidth: number;
  /** Colours for categories. Any further categories get others, which may not suit colour-blind readers. */
  palette: readonly string[];
  /** Two or more colours for a continuous scale, from low to high. */
  gradient: readonly string[];
  /** The colour of a missing value. */
  missingColor: string;
  /** Tick labels, the subtitle, the caption and the names on cards. Default: the text's colour, a little faded. */
  mutedColor?: string | undefined;
  /** The line and the tick marks of the x axis; `"none"` hides them. Default: the text's colour, faded. */
  axisColor?: string | undefined;
  /** Lines and points in a plot with no bars, while `color` is `"currentColor"`. Rules keep `color`. */
  seriesColor?: string | undefined;
  /** Behind the card of a tooltip or a crosshair. Default: the system's page colour. */
  cardBackground?: string | undefined;
  /** A card's text. Default: the system's text colour. */
  cardColor?: string | undefined;
  /** A card's border. Default: its text's colour, faded. */
  cardBorderColor?: string | undefined;
  /** The `radius` of bars and tiles that set none. Default: 0. */
  barRadius?: number | undefined;
  /** The `width` of bars that set none, as a share of their room. Default: 0.9. */
  barWidth?: number | undefined;
  /** The `gap` of bars that set none. Narrow bars have less. Default: 0. */
  barGap?: number | undefined;
  /** The `expand` of the scale that series run along, as a share of its range. */
  expand?: number | undefined;
  /** With `"values"`, only the axis of the values has grid lines: level ones, unless bars lie flat. Default: `"both"`. */
  grid?: "both" | "values" | undefined;
  /** The least width of a legend's keys, which are then as high. Default: 26 by one and a half lines. */
  keySize?: number | undefined;
  /** Where legends go if the plot does not say. */
  legend?: "right" | "bottom" | "top" | "none" | undefined;
  /** Whether an axis or a legend with no `label` takes its field's name as a title. Default: true. */
  fieldTitles?: boolean | undefined;
  /** Whether the axis of the values starts and ends on a tick, as with a scale's `nice`. Default: false. */
  nice?: boolean | undefined;
}

/** Transparent, and drawn in the page's text colour, so that it reads on light and dark pages alike. */
export const defaultTheme: Theme = {
  fontFamily: "Helvetica, Arial, 'Liberation Sans', sans-serif",
  fontSize: 12,
  fontWidth: 1,
  textColor: "currentColor",
  background: "none",
  panelBackground: "none",
  stripBackground: "none",
  gridColor: "currentColor",
  gridOpacity: 0.12,
  color: "currentColor",
  size: 3,
  lineWidth: 1.5,
  // Four of Okabe and Ito's colour-blind-safe set, a brown, a violet, and Paul Tol's purple and olive. Each has a
  // contrast of 3:1 on white and on #121212, and so has the whole gradient.
  palette: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#8d542c", "#9876ff", "#aa3377", "#999933"],
  gradient: ["#535bbe", "#19897d", "#ac9003"],
  missingColor: "#8a8a8a",
};
