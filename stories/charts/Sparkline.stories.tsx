import type { Meta, StoryObj } from "@storybook/react-vite";
import { Sparkline } from "react-pointless";
import { BLS, jobs } from "../realData";

const INDUSTRIES = ["construction", "manufacturing", "information", "government"] as const;

const meta: Meta<typeof Sparkline> = {
  title: "Charts/Sparkline",
  component: Sparkline,
  render: (args) => (
    <table cellPadding={4}>
      <caption>US jobs in thousands, 2006 to 2015. {BLS}</caption>
      <tbody>
        {INDUSTRIES.map((industry) => (
          <tr key={industry}>
            <th scope="row" align="left">
              {industry}
            </th>
            <td>
              <Sparkline {...args} data={jobs.map((row) => Number(row[industry]))} />
            </td>
            <td align="right">{jobs[jobs.length - 1][industry]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  ),
};
export default meta;

type Story = StoryObj<typeof Sparkline>;

/** Unemployed in the US each January from 2005 to 2015, in thousands. Source: FRED. */
export const InALineOfText: Story = {
  args: { data: [7784, 7064, 7116, 7685, 12058, 15046, 14013, 12797, 12471, 10202, 8903] },
  render: (args) => (
    <p>
      Unemployment <Sparkline {...args} /> peaked in 2010.
    </p>
  ),
};

export const InATable: Story = {};

export const OnOneScale: Story = {
  args: { domain: [0, 23_000], area: true, color: "#0072b2", location: "last" },
};
