import type { Meta, StoryObj } from "@storybook/react-vite";
import type { ComponentType } from "react";
import { GET } from "../examples/recipes/route";

const CHARTS = import.meta.glob<ComponentType>(["../examples/recipes/[A-Z]*", "!**/*.test.*"], {
  import: "default",
  eager: true,
});
const FILES = import.meta.glob<string>("../examples/recipes/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Common tasks. Each is a whole file, with its rows in it. */
const meta: Meta = { title: "Recipes", parameters: { controls: { disable: true } } };
export default meta;

const codeOf = (name: string): { file: string } => ({ file: FILES[`../examples/recipes/${name}.tsx`] });

function recipe(name: string): StoryObj {
  const Chart = CHARTS[`../examples/recipes/${name}.tsx`];
  return { render: () => <Chart />, parameters: codeOf(name) };
}

export const SparklineTable = recipe("SparklineTable");
export const EndLabels = recipe("EndLabels");
export const WideRows = recipe("WideRows");
export const Band = recipe("Band");
export const Forecast = recipe("Forecast");
export const BarsWithLine = recipe("BarsWithLine");
export const SharedZoom = recipe("SharedZoom");
export const SmallMultiples = recipe("SmallMultiples");
export const LiveData = recipe("LiveData");
export const Currency = recipe("Currency");
export const Totals = recipe("Totals");
export const RunningTotal = recipe("RunningTotal");
export const ConversionRate = recipe("ConversionRate");
export const UniqueUsers = recipe("UniqueUsers");
export const LastThirtyDays = recipe("LastThirtyDays");
export const Indexed = recipe("Indexed");
export const ShareOfTotal = recipe("ShareOfTotal");
export const MeanLine = recipe("MeanLine");
export const TopFive = recipe("TopFive");
export const TwoAxes = recipe("TwoAxes");
export const HeatMap = recipe("HeatMap");
export const Donut = recipe("Donut");
export const ErrorBars = recipe("ErrorBars");
export const KpiCards = recipe("KpiCards");
export const ClickToFilter = recipe("ClickToFilter");
export const Loading = recipe("Loading");
export const Download = recipe("Download");
export const German = recipe("German");

/** Stands in for an app's style sheet: shadcn/ui's variables, and the Tailwind classes that the recipe uses. */
const APP_STYLES = `
  .app {
    --chart-1: oklch(0.646 0.222 41.116);
    --chart-2: oklch(0.6 0.118 184.704);
    --chart-3: light-dark(oklch(0.398 0.07 227.392), oklch(0.627 0.265 303.9));
    --chart-4: oklch(0.828 0.189 84.429);
    --border: light-dark(oklch(0.922 0 0), oklch(1 0 0 / 10%));
    --muted-foreground: light-dark(oklch(0.556 0 0), oklch(0.708 0 0));
  }
  .app h2 { margin: 0; font-size: inherit }
  .app .rounded-xl { border-radius: 14px }
  .app .border { border: 1px solid var(--border) }
  .app .grid { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(280px, 1fr)) }
  .app .p-6 { padding: 24px }
  .app .font-semibold { font-weight: 600 }`;

export const Shadcn: StoryObj = {
  ...recipe("Shadcn"),
  decorators: (Story) => (
    <div className="app">
      <style>{APP_STYLES}</style>
      <Story />
    </div>
  ),
};

export const ImageRoute: StoryObj = {
  parameters: codeOf("route"),
  loaders: [async () => ({ url: URL.createObjectURL(await GET().blob()) })],
  render: (_, { loaded }) => (
    <img src={loaded.url} alt="Carbon dioxide at Mauna Loa, 2017 to 2019" style={{ maxWidth: "100%" }} />
  ),
};

/** The chart as the recipe's test leaves it. */
export const Testing: StoryObj = {
  ...recipe("WideRows"),
  parameters: codeOf("WideRows.test"),
  play: async ({ canvas, userEvent }) =>
    userEvent.click(await canvas.findByRole("button", { name: "Nuclear" })),
};
