import type { Meta, StoryObj } from "@storybook/react-vite";
import BandChart from "../examples/recipes/Band";
import BarsWithLineChart from "../examples/recipes/BarsWithLine";
import CurrencyChart from "../examples/recipes/Currency";
import DonutChart from "../examples/recipes/Donut";
import EndLabelsChart from "../examples/recipes/EndLabels";
import ErrorBarsChart from "../examples/recipes/ErrorBars";
import ForecastChart from "../examples/recipes/Forecast";
import HeatMapChart from "../examples/recipes/HeatMap";
import LiveDataChart from "../examples/recipes/LiveData";
import { GET } from "../examples/recipes/route";
import RunningTotalChart from "../examples/recipes/RunningTotal";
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
