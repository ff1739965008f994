/** The default colours, sizes and font of a plot. Sizes are pixels. */
export interface Theme {
  fontFamily: string;
  /** The size of tick labels. Other text is sized in proportion. */
  fontSize: number;
  /** How wide the font is beside Helvetica. Raise it for a wider font, so that enough room is left. */
  fontWidth: number;
  textColor: string;
  /** Behind the whole picture. */
  background: string;
  /** Behind each panel. */
  panelBackground: string;
  /** Behind each facet's name. */
  stripBackground: string;
  gridColor: string;
  gridOpacity: number;
  /** The colour of marks. */
  color: string;
  /** A point's radius. */
  size: number;
  lineWidth: number;
  /** Colours for categories. Any further categories get others, which may not suit colour-blind readers. */
  palette: readonly string[];
  /** Two or more colours for a continuous scale, from low to high. */
  gradient: readonly string[];
  /** The colour of a missing value. */
  missingColor: string;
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

/** In the style of ggplot2's `theme_grey()`: black marks on a grey panel with a white grid. */
export const greyTheme: Theme = {
  ...defaultTheme,
  textColor: "#000000",
  background: "#ffffff",
  panelBackground: "#ebebeb",
  stripBackground: "#d9d9d9",
  gridColor: "#ffffff",
  gridOpacity: 1,
  color: "#000000",
};
