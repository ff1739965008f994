export interface Observation {
  date: string;
  variable: string;
  value: string;
}

/** Thousands of US jobs in one month, and how many more there were in all than a month before. */
export interface Jobs {
  month: string;
  change: number;
  construction: number;
  manufacturing: number;
  finance: number;
  leisure: number;
  information: number;
}

export interface Generation {
  year: number;
  source: string;
  gigawattHours: number;
}

export interface Data {
  economics: readonly Observation[];
  jobs: readonly Jobs[];
  electricity: readonly Generation[];
}

/** One flight, as the file has it. The time is local, the delay is in minutes, and the distance in miles. */
export interface Flight {
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

/** What a page is drawn from, on the server and again in the browser. */
export type PageData = { page: "economy"; data: Data } | { page: "flights"; flights: readonly Flight[] };

export const INDUSTRIES = {
  leisure: "Leisure",
  manufacturing: "Manufacturing",
  finance: "Finance",
  construction: "Construction",
  information: "Information",
};
