import type { PlotProps } from "react-pointless";
import type { Flight } from "../data";

/** What the page sets for all its charts. */
export type ChartProps = Pick<PlotProps<Flight>, "data" | "subtitle">;

/** The hour of a time such as "2001/01/31 14:05". */
export const hourOf = ({ date }: Flight): number => Number(date.slice(11, 13));
