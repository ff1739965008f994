import type { Meta, StoryObj } from "@storybook/react-vite";
import { greyTheme, Line, Plot, Point, Pointless } from "react-pointless";
import { economics, plants, sales } from "./data";

const meta: Meta<typeof Plot<(typeof sales)[number]>> = {
  title: "Plot",
  component: Plot,
  render: (args) => (
    <Plot data={sales} mapping={{ x: "month", y: "revenue", color: "region" }} {...args}>
      <Line />
      <Pointless />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = {
  args: {
    title: "Online sales have caught up",
    subtitle: "Monthly revenue by region",
    caption: "The figures are made up.",
    tooltip: true,
  },
};

export const Grey: Story = { args: { theme: greyTheme, facet: { by: "region" }, legend: "top" } };

export const German: Story = { args: { locale: "de-DE", timeZone: "Europe/Berlin", tooltip: true } };

export const OwnTooltip: Story = {
  args: {
    tooltip: ({ row }) => (
      <p style={{ margin: 0 }}>
        <strong>{row.region}</strong> took {row.revenue.toLocaleString("en-US")} in {row.month}.
      </p>
    ),
  },
};

export const Loading: Story = { args: { data: undefined } };

export const FacetGrid: Story = {
  render: () => (
    <Plot
      data={plants}
      mapping={{ x: "light", y: "height", color: "water" }}
      facet={{ row: "site", column: "species" }}
      tooltip
    >
      <Point />
    </Plot>
  ),
};

export const FreeScales: Story = {
  render: () => (
    <Plot
      data={economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: "variable", scales: "free" }}
      height={480}
      tooltip
    >
      <Line />
      <Pointless location={["minimum", "maximum"]} label />
    </Plot>
  ),
};

export const LogScale: Story = {
  render: () => (
    <Plot
      data={economics}
      mapping={{ x: "date", y: "value", color: "variable" }}
      yScale={{ type: "log" }}
      legend="none"
    >
      <Line />
      <Pointless label="series" />
    </Plot>
  ),
};

const budgets = [
  { department: "Research and development", budget: 125_000_000 },
  { department: "Sales, marketing and partnerships", budget: 88_000_000 },
  { department: "Customer support", budget: 23_500_000 },
  { department: "Buildings and infrastructure", budget: 61_000_000 },
  { department: "Telecommunications", budget: 9_000_000 },
];

export const LongNames: Story = {
  render: () => (
    <>
      <Plot
        data={budgets}
        mapping={{ x: "department", y: "budget", color: "department" }}
        yScale={{ format: ",d" }}
        height={460}
      >
        <Point size={5} />
      </Plot>
      <Plot data={budgets} mapping={{ x: "budget", y: "department" }} xScale={{ format: ",d" }} height={260}>
        <Point size={5} />
      </Plot>
    </>
  ),
};
