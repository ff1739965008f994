import Papa from "papaparse";
import economicsCsv from "../tests/fixtures/economics.csv?raw";

export interface Post {
  x: number;
  y: number | null;
}

export function points(x: readonly number[], y: readonly (number | null)[]): Post[] {
  return x.map((value, i) => ({ x: value, y: y[i] }));
}

export function range(length: number, from = 0): number[] {
  return Array.from({ length }, (_, i) => from + i);
}

export const posts = { x: [1, 2, 3, 4], y: [1, 1, 0, 2] };

export const riceHouse = { x: [0, 1.5, 2.5, 3.5, 5], y: [0, 1, 1, 1, 0] };

export const wave: Post[] = range(150).map((i) => {
  const x = -Math.PI + (2 * Math.PI * i) / 149;
  return { x, y: range(5, 1).reduce((sum, k) => sum + Math.sin(k * x), 0) };
});

/** Five monthly US series from FRED, Federal Reserve Bank of St. Louis, with every cell still text. */
export const economics = Papa.parse<{ date: string; variable: string; value: string }>(economicsCsv, {
  header: true,
  skipEmptyLines: true,
}).data;

// The rest is made up.

export const sales = ["North", "South", "Online"].flatMap((region, k) =>
  range(24).map((i) => ({
    month: `${2023 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}`,
    region,
    revenue: Math.round(
      1e4 * ([310, 250, 90][k] + [1.5, 3.9, 11][k] * i + [34, 26, 14][k] * Math.sin(i / 1.9 + 2 * k)),
    ),
  })),
);

export const quarters = {
  date: ["2024-01-01", "2024-04-01", "2024-07-01", "2024-10-01", "2025-01-01"],
  revenue: [4_100_000, 5_200_000, 4_600_000, 6_300_000, 5_800_000],
};

export const plants = range(48).map((i) => ({
  light: Math.round(10 * (2 + ((i * 17) % 48) / 5)) / 10,
  height: Math.round(12 + 6 * (i % 3) + ((i * 17) % 48) * (0.4 + (i % 3) / 5) + 5 * Math.sin(i * 2.3)),
  water: 100 + ((i * 29) % 48) * 10,
  species: ["Basil", "Mint", "Sage"][i % 3],
  site: i % 2 ? "Indoors" : "Outdoors",
}));

export const leases = [
  { tenant: "Bakery", start: "2015-03-01", end: "2018-09-01" },
  { tenant: "Bakery", start: "2020-01-01", end: "2024-06-01" },
  { tenant: "Florist", start: "2016-06-01", end: "2019-01-01" },
  { tenant: "Florist", start: "2019-09-01", end: "2021-03-01" },
  { tenant: "Florist", start: "2022-06-01", end: "2024-12-01" },
  { tenant: "Tailor", start: "2019-01-01", end: "2023-01-01" },
];

export const signal: Post[] = range(60).map((x) => ({
  x,
  y: x / 20 + Math.sin(x / 3.2) + 0.35 * Math.sin(x * 2.4),
}));

export const spiral = range(120).map((i) => ({
  x: i * Math.cos(i / 7),
  y: i * Math.sin(i / 7),
  turn: i / 44,
}));
