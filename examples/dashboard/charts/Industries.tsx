import type { ReactElement } from "react";
import { Sparkline } from "react-pointless";
import { INDUSTRIES, type Jobs } from "../data";

const whole = new Intl.NumberFormat("en-US");
const change = new Intl.NumberFormat("en-US", { style: "percent", signDisplay: "always" });

export function Industries({ jobs }: { jobs: readonly Jobs[] }): ReactElement {
  return (
    <table>
      <caption>US jobs, thousands</caption>
      <thead>
        <tr>
          <th>Industry</th>
          <th>2006 to 2015</th>
          <th>Last</th>
          <th>Change</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(INDUSTRIES).map(([field, name]) => {
          const counts = jobs.map((month) => month[field as keyof typeof INDUSTRIES]);
          const last = counts[counts.length - 1];
          return (
            <tr key={field}>
              <th scope="row">{name}</th>
              <td>
                <Sparkline data={counts} width={90} />
              </td>
              <td>{whole.format(last)}</td>
              <td>{change.format(last / counts[0] - 1).replace("-", "−")}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
