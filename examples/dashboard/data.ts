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

/** The lowest, mean and highest of a year's monthly saving rates, in per cent. */
export interface Saving {
  year: string;
  low: number;
  mean: number;
  high: number;
}

export interface Generation {
  year: number;
  source: string;
  gigawattHours: number;
}

export interface Data {
  economics: readonly Observation[];
  jobs: readonly Jobs[];
  saving: readonly Saving[];
  electricity: readonly Generation[];
}

export const INDUSTRIES = {
  leisure: "Leisure",
  manufacturing: "Manufacturing",
  finance: "Finance",
  construction: "Construction",
  information: "Information",
};
