import { defaultTheme, type Theme } from "../grammar/theme.js";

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

// The fallbacks suit a light and a dark page alike. Those of the palette are the default theme's.
const FIRST_COLOR = "var(--chart-1, #0072b2)";
const CARD = "var(--popover, Canvas)";
const BORDER = "var(--border, #8884)";

/** For pages styled by shadcn/ui. It takes their colours from their CSS variables, and their font. */
export const shadcnTheme: Theme = {
  ...defaultTheme,
  fontFamily: "inherit",
  // Room for Inter, Geist and the system fonts, which are wider than Helvetica.
  fontWidth: 1.08,
  mutedColor: "var(--muted-foreground, color-mix(in srgb, currentColor 70%, transparent))",
  axisColor: "none",
  gridColor: BORDER,
  gridOpacity: 0.8,
  grid: "values",
  seriesColor: FIRST_COLOR,
  lineWidth: 2,
  palette: [
    FIRST_COLOR,
    "var(--chart-2, #d55e00)",
    "var(--chart-3, #009e73)",
    "var(--chart-4, #cc79a7)",
    "var(--chart-5, #9876ff)",
    // None of these is near the five of a light or a dark page. The grey suits "Other" after a top five.
    "#858d9a",
    "#8d542c",
    "#999933",
  ],
  gradient: [`color-mix(in oklab, ${FIRST_COLOR} 18%, ${CARD})`, FIRST_COLOR],
  cardBackground: CARD,
  cardColor: "var(--popover-foreground, CanvasText)",
  cardBorderColor: BORDER,
  barRadius: 4,
  barWidth: 0.82,
  barGap: 3,
  expand: 0.01,
  keySize: 16,
  legend: "bottom",
  fieldTitles: false,
  nice: true,
};
