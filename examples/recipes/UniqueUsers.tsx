import { Bar, Plot, Summarize } from "react-pointless";

// A made-up log: a visit every two hours, from a growing circle of users.
const visits = Array.from({ length: 540 }, (_, i) => ({
  time: new Date(Date.UTC(2025, 5, 1, 2 * i)),
  user: `user-${(i * 7919) % (20 + Math.floor(i / 5))}`,
}));

export default function UniqueUsers() {
  return (
    <Plot data={visits} mapping={{ x: "time", y: "user" }} title="Users each week" height={300} tooltip>
      <Summarize every="week" reduce="distinct" covers={["2025-06-01", "2025-07-15"]}>
        <Bar label />
      </Summarize>
    </Plot>
  );
}
