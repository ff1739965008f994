import Papa from "papaparse";
import flightsJson from "../../node_modules/vega-datasets/data/flights-10k.json?raw";
import electricityCsv from "../../node_modules/vega-datasets/data/iowa-electricity.csv?raw";
import jobsCsv from "../../node_modules/vega-datasets/data/us-employment.csv?raw";
import economicsCsv from "../../tests/fixtures/economics.csv?raw";
import type { Data, Flight, Observation } from "./data";

function parse<Row = Record<string, string>>(csv: string): Row[] {
  return Papa.parse<Row>(csv, { header: true, skipEmptyLines: true }).data;
}

export function loadFlights(): Flight[] {
  return JSON.parse(flightsJson);
}

export function loadData(): Data {
  return {
    economics: parse<Observation>(economicsCsv),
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
