import { Sparkline } from "react-pointless";

// Per cent unemployed in each month of 2009. Source: U.S. Bureau of Labor Statistics.
const industries = {
  Construction: [18.2, 21.4, 21.1, 18.7, 19.2, 17.4, 18.2, 16.5, 17.1, 18.7, 19.4, 22.7],
  Manufacturing: [10.9, 11.5, 12.2, 12.4, 12.6, 12.6, 12.4, 11.8, 11.9, 12.2, 12.5, 11.9],
  Finance: [6, 6.7, 6.8, 6, 5.7, 5.5, 6.1, 6, 7.1, 7, 6.7, 7.2],
  Government: [3, 2.6, 2.8, 2.6, 3.1, 4.4, 5.1, 5.1, 4.2, 3.5, 3.4, 3.6],
};

export default function SparklineTable() {
  return (
    <table cellPadding={6}>
      <thead>
        <tr>
          <th align="left">Unemployed</th>
          <th>2009</th>
          <th align="right">Last</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(industries).map(([name, rates]) => (
          <tr key={name}>
            <td align="left">{name}</td>
            <td>
              <Sparkline data={rates} domain={[0, 25]} height={32} color="#0072b2" area />
            </td>
            <td align="right">{rates[rates.length - 1].toFixed(1)}%</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
