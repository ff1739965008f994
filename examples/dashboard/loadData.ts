import Papa from "papaparse";
import electricityCsv from "../../node_modules/vega-datasets/data/iowa-electricity.csv?raw";
import jobsCsv from "../../node_modules/vega-datasets/data/us-employment.csv?raw";
import economicsCsv from "../../tests/fixtures/economics.csv?raw";
import type { Data, Observation, Saving } from "./data";

function parse<Row = Record<string, string>>(csv: string): Row[] {
  return Papa.parse<Row>(csv, { header: true, skipEmptyLines: true }).data;
}

/** The years that have all twelve months. */
function savingByYear(economics: readonly Observation[]): Saving[] {
  const years = new Map<string, number[]>();
  for (const { date, variable, value } of economics) {
    const year = date.slice(0, 4);
    if (variable === "psavert") years.set(year, [...(years.get(year) ?? []), Number(value)]);
  }
  return [...years]
    .filter(([, rates]) => rates.length === 12)
    .map(([year, rates]) => ({
      year: `${year}-07-01`,
      low: Math.min(...rates),
      mean: Math.round(rates.reduce((sum, rate) => sum + rate) / 1.2) / 10,
      high: Math.max(...rates),
    }));
}

export function loadData(): Data {
  const economics = parse<Observation>(economicsCsv);
  return {
    economics,
    saving: savingByYear(economics),
    jobs: parse(jobsCsv).map((row) => ({
      month: row.month,
      change: Number(row.nonfarm_change),
      construction: Number(row.construction),
      manufacturing: Number(row.manufacturing),
      finance: Number(row.financial_activities),
      leisure: Number(row.leisure_and_hospitality),
      information: Number(row.information),
    })),
    electricity: parse(electricityCsv).map((row) => ({
      year: parseInt(row.year),
      source: row.source,
      gigawattHours: Number(row.net_generation),
    })),
  };
}
