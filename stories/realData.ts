// Real data, by way of the package vega-datasets. A CSV's cells are left as text, as a parser gives them.
import Papa from "papaparse";
import flightsJson from "../node_modules/vega-datasets/data/flights-5k.json?raw";
import warmingCsv from "../node_modules/vega-datasets/data/global-temp.csv?raw";
import electricityCsv from "../node_modules/vega-datasets/data/iowa-electricity.csv?raw";
import penguinsJson from "../node_modules/vega-datasets/data/penguins.json?raw";
import weatherCsv from "../node_modules/vega-datasets/data/seattle-weather.csv?raw";
import jobsCsv from "../node_modules/vega-datasets/data/us-employment.csv?raw";
import { economics } from "./data";

function parse<Field extends string>(csv: string): Record<Field, string>[] {
  return Papa.parse<Record<Field, string>>(csv, { header: true, skipEmptyLines: true }).data;
}

export const NOAA = "Source: NOAA National Climatic Data Center";
/** Seattle's daily weather, 2012 to 2015. */
export const weather = parse<"date" | "precipitation" | "temp_max" | "temp_min" | "wind" | "weather">(
  weatherCsv,
);
export const weather2015 = weather.filter(({ date }) => date >= "2015");
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
export const weatherByMonth = weather.map((day) => ({
  ...day,
  month: MONTHS[Number(day.date.slice(5, 7)) - 1],
}));

export const EIA = "Source: U.S. Energy Information Administration";
/** Iowa's yearly net generation by source, in gigawatt hours. */
export const electricity = parse<"year" | "source" | "net_generation">(electricityCsv);

export const BLS = "Source: U.S. Bureau of Labor Statistics";
/** US jobs by industry in thousands, monthly from 2006 to 2015. */
export const jobs = parse<
  | "month"
  | "nonfarm_change"
  | "construction"
  | "manufacturing"
  | "information"
  | "financial_activities"
  | "government"
>(jobsCsv);

export const NASA = "Source: NASA Goddard Institute for Space Studies";
/** The yearly global temperature in °C, against the mean of 1951 to 1980. */
export const warming = parse<"year" | "temp">(warmingCsv);

export const PALMER = "Source: Kristen Gorman and Palmer Station Antarctica LTER";
interface Penguin {
  Species: string;
  Island: string;
  Sex: string | null;
  "Beak Length (mm)": number;
  "Flipper Length (mm)": number;
  "Body Mass (g)": number;
}
const allPenguins: Penguin[] = JSON.parse(penguinsJson);
/** Two of the 344 were not measured. */
export const penguins = allPenguins.filter((penguin) => penguin["Body Mass (g)"]);

const [X, Y] = ["Flipper Length (mm)", "Beak Length (mm)"] as const;

/** For each species, its outermost penguin in each of twelve directions. */
export const outermostPenguins = [...new Set(penguins.map(({ Species }) => Species))].flatMap((species) => {
  const own = penguins.filter(({ Species }) => Species === species);
  const found = Array.from({ length: 12 }, (_, hour) => {
    const reach = (penguin: (typeof own)[number]): number =>
      penguin[X] * Math.cos((hour * Math.PI) / 6 + 0.1) +
      2 * penguin[Y] * Math.sin((hour * Math.PI) / 6 + 0.1);
    return own.reduce((best, penguin) => (reach(penguin) > reach(best) ? penguin : best));
  });
  return [...new Set(found)];
});

export const FRED = "Source: FRED, Federal Reserve Bank of St. Louis";
/** The unemployed of the US in thousands, monthly from 1967 to 2015. */
export const unemployed = economics.filter(({ variable }) => variable === "unemploy");

/** US recessions from peak to trough, as dated by the National Bureau of Economic Research. */
export const recessions = [
  ["1969-12", "1970-11"],
  ["1973-11", "1975-03"],
  ["1980-01", "1980-07"],
  ["1981-07", "1982-11"],
  ["1990-07", "1991-03"],
  ["2001-03", "2001-11"],
  ["2007-12", "2009-06"],
].map(([start, end]) => ({ start, end }));

export const BTS = "Source: U.S. Bureau of Transportation Statistics";
/** A sample of 5,000 US flights of January to March 2001. Delays are minutes, and distances miles. */
export const flights: {
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}[] = JSON.parse(flightsJson);
