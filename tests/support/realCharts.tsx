import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { AreaFade, Line, Point, Pointless } from "react-pointless";

function load(file) {
  const text = readFileSync(`node_modules/vega-datasets/data/${file}`, "utf8");
  return file.endsWith(".json")
    ? JSON.parse(text)
    : Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

/** A chart of a file, with the labels of its lowest and highest y as worked out here. */
function chart(file, mapping, props = {}, Layer = Line) {
  const data = load(file).filter(props.keep ?? (() => true));
  const values = data.map((row) => Number(row[mapping.y]));
  const written = (value) => value.toLocaleString("en-US", { useGrouping: value >= 1e4 }).replace("-", "−");
  const { keep, ...rest } = props;
  return {
    data,
    mapping,
    title: file,
    layers: [<Layer key="rows" />, <Pointless key="marks" location={["minimum", "maximum"]} label />],
    labels: [Math.min(...values), Math.max(...values)].map(written),
    ...rest,
  };
}

const INDUSTRIES = ["Construction", "Finance", "Government", "Manufacturing"];

export const REAL_CHARTS = {
  rainfall: chart(
    "seattle-weather.csv",
    { x: "date", y: "precipitation" },
    { keep: ({ date }) => date.startsWith("2015") },
  ),
  stocks: chart("stocks.csv", { x: "date", y: "price", color: "symbol" }),
  "carbon dioxide": chart("co2-concentration.csv", { x: "Date", y: "CO2" }),
  warming: chart("global-temp.csv", { x: "year", y: "temp" }, {}, AreaFade),
  electricity: chart("iowa-electricity.csv", { x: "year", y: "net_generation", color: "source" }),
  jobs: chart("us-employment.csv", { x: "month", y: "nonfarm_change" }),
  unemployment: chart(
    "unemployment-across-industries.json",
    { x: "date", y: "rate" },
    {
      keep: ({ series }) => INDUSTRIES.includes(series),
      facet: { by: "series", scales: "free-y" },
      xScale: { format: "%Y" },
    },
  ),
  "life expectancy": chart(
    "gapminder-health-income.csv",
    { x: "income", y: "health" },
    { xScale: { type: "log" } },
    Point,
  ),
};
