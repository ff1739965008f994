import type { Meta, StoryObj } from "@storybook/react-vite";
import BandChart from "../examples/recipes/Band";
import BarsWithLineChart from "../examples/recipes/BarsWithLine";
import ClickToFilterChart from "../examples/recipes/ClickToFilter";
import CurrencyChart from "../examples/recipes/Currency";
import DonutChart from "../examples/recipes/Donut";
import DownloadChart from "../examples/recipes/Download";
import EndLabelsChart from "../examples/recipes/EndLabels";
import ErrorBarsChart from "../examples/recipes/ErrorBars";
import ForecastChart from "../examples/recipes/Forecast";
import GermanChart from "../examples/recipes/German";
import HeatMapChart from "../examples/recipes/HeatMap";
import KpiCardsChart from "../examples/recipes/KpiCards";
import LiveDataChart from "../examples/recipes/LiveData";
import LoadingChart from "../examples/recipes/Loading";
import { GET } from "../examples/recipes/route";
import RunningTotalChart from "../examples/recipes/RunningTotal";
import ShadcnChart from "../examples/recipes/Shadcn";
import SharedZoomCharts from "../examples/recipes/SharedZoom";
import SmallMultiplesChart from "../examples/recipes/SmallMultiples";
import Table from "../examples/recipes/SparklineTable";
import TopFiveChart from "../examples/recipes/TopFive";
import TotalsChart from "../examples/recipes/Totals";
import TwoAxesChart from "../examples/recipes/TwoAxes";
import WideRowsChart from "../examples/recipes/WideRows";

const meta: Meta = { title: "Recipes" };
export default meta;

export const SparklineTable: StoryObj = { render: () => <Table /> };
export const EndLabels: StoryObj = { render: () => <EndLabelsChart /> };
export const WideRows: StoryObj = { render: () => <WideRowsChart /> };
export const Band: StoryObj = { render: () => <BandChart /> };
export const Forecast: StoryObj = { render: () => <ForecastChart /> };
export const BarsWithLine: StoryObj = { render: () => <BarsWithLineChart /> };
export const SharedZoom: StoryObj = { render: () => <SharedZoomCharts /> };
export const SmallMultiples: StoryObj = { render: () => <SmallMultiplesChart /> };
export const LiveData: StoryObj = { render: () => <LiveDataChart /> };
export const Currency: StoryObj = { render: () => <CurrencyChart /> };
export const Totals: StoryObj = { render: () => <TotalsChart /> };
export const RunningTotal: StoryObj = { render: () => <RunningTotalChart /> };
export const TopFive: StoryObj = { render: () => <TopFiveChart /> };
export const TwoAxes: StoryObj = { render: () => <TwoAxesChart /> };
export const HeatMap: StoryObj = { render: () => <HeatMapChart /> };
export const Donut: StoryObj = { render: () => <DonutChart /> };
export const ErrorBars: StoryObj = { render: () => <ErrorBarsChart /> };
export const KpiCards: StoryObj = { render: () => <KpiCardsChart /> };
export const ClickToFilter: StoryObj = { render: () => <ClickToFilterChart /> };
export const Loading: StoryObj = { render: () => <LoadingChart /> };
export const Download: StoryObj = { render: () => <DownloadChart /> };
export const German: StoryObj = { render: () => <GermanChart /> };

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
  render: () => (
    <div className="app">
      <style>{APP_STYLES}</style>
      <ShadcnChart />
    </div>
  ),
};

export const ImageRoute: StoryObj = {
  loaders: [async () => ({ url: URL.createObjectURL(await GET().blob()) })],
  render: (_, { loaded }) => (
    <img src={loaded.url} alt="Carbon dioxide at Mauna Loa, 2017 to 2019" style={{ maxWidth: "100%" }} />
  ),
};

/** The chart as the recipe's test leaves it. */
export const Testing: StoryObj = {
  render: () => <WideRowsChart />,
  play: async ({ canvas, userEvent }) =>
    userEvent.click(await canvas.findByRole("button", { name: "Nuclear" })),
};
