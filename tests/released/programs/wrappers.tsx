// Written for 3289fb8: a team's own chart components, typed with `PlotProps`.
import { Line, Plot, type PlotProps } from "react-pointless";

interface Row {
  day: number;
  sales: number;
  note: string;
}

const rows: Row[] = [
  { day: 1, sales: 10, note: "slow" },
  { day: 2, sales: 30, note: "busy" },
];

/** Reads props as well as passing them on, so each must keep its type. */
function Card<Datum extends object>({
  data,
  width = 300,
  tooltip = false,
  title,
  ...rest
}: PlotProps<Datum>) {
  const recent = data?.slice(-10) ?? [];
  const fields: readonly string[] = typeof tooltip === "object" ? tooltip : [];
  return (
    <Plot
      {...rest}
      data={recent}
      width={width}
      height={width / 2}
      tooltip={tooltip}
      title={`${title} (${recent.length} rows; ${fields.join(" and ")})`}
    />
  );
}

interface TrendProps extends Omit<PlotProps<Row>, "mapping" | "children"> {
  color: string;
}

function Trend({ color, ...rest }: TrendProps) {
  return (
    <Card {...rest} mapping={{ x: "day", y: "sales" }}>
      <Line color={color} />
    </Card>
  );
}

export const chart = <Trend data={rows} title="Sales" width={500} tooltip={["day", "note"]} color="teal" />;
