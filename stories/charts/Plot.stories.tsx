import type { Meta, StoryObj } from "@storybook/react-vite";
import { greyTheme, Line, Plot, Point, Pointless } from "react-pointless";
import { economics, plants, sales } from "../data";

const meta: Meta<typeof Plot> = {
  title: "Charts/Plot",
  component: Plot,
  render: (args) => (
    <Plot {...args}>
      <Line />
      <Pointless />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Plot>;

const revenue = { data: sales, mapping: { x: "month", y: "revenue", color: "region" } };

export const Titles: Story = {
  args: {
    ...revenue,
    title: "Online sales have caught up",
    subtitle: "Monthly revenue by region",
    caption: "The figures are made up.",
    height: 320,
    tooltip: true,
  },
};

export const Facets: Story = { args: { ...revenue, facet: { by: "region" }, legend: "none", tooltip: true } };

export const FacetGrid: Story = {
  args: {
    data: plants,
    mapping: { x: "light", y: "height", color: "water" },
    facet: { row: "site", column: "species" },
    tooltip: true,
  },
  render: (args) => (
    <Plot {...args}>
      <Point />
    </Plot>
  ),
};

export const FacetsWithFreeScales: Story = {
  args: {
    data: economics,
    mapping: { x: "date", y: "value" },
    facet: { by: "variable", scales: "free" },
    height: 480,
    tooltip: true,
  },
  render: (args) => (
    <Plot {...args}>
      <Line />
      <Pointless location={["minimum", "maximum"]} label />
    </Plot>
  ),
};

export const LogScale: Story = {
  args: {
    data: economics,
    mapping: { x: "date", y: "value", color: "variable" },
    yScale: { type: "log" },
    legend: "none",
  },
  render: (args) => (
    <Plot {...args}>
      <Line />
      <Pointless label="series" />
    </Plot>
  ),
};

export const GreyTheme: Story = {
  args: { ...revenue, theme: greyTheme, facet: { by: "region" }, legend: "top" },
};

export const German: Story = {
  args: { ...revenue, locale: "de-DE", timeZone: "Europe/Berlin", tooltip: true },
};

export const OwnTooltip: StoryObj<typeof Plot<(typeof sales)[number]>> = {
  args: {
    data: sales,
    mapping: { x: "month", y: "revenue", color: "region" },
    tooltip: ({ row }) => (
      <p style={{ margin: 0 }}>
        <strong>{row.region}</strong> took {row.revenue.toLocaleString("en-US")} in {row.month}.
      </p>
    ),
  },
};

export const Loading: Story = { args: { mapping: { x: "month", y: "revenue" }, empty: "Loading…" } };

const budgets = [
  { department: "Research and development", budget: 125_000_000 },
  { department: "Sales, marketing and partnerships", budget: 88_000_000 },
  { department: "Customer support", budget: 23_500_000 },
  { department: "Buildings and infrastructure", budget: 61_000_000 },
  { department: "Telecommunications", budget: 9_000_000 },
];

export const LongNames: Story = {
  args: {
    data: budgets,
    mapping: { x: "department", y: "budget", color: "department" },
    yScale: { format: ",d" },
    height: 460,
  },
  render: (args) => (
    <Plot {...args}>
      <Point size={5} />
    </Plot>
  ),
};

export const LongNamesAlongY: Story = {
  args: { data: budgets, mapping: { x: "budget", y: "department" }, xScale: { format: ",d" }, height: 260 },
  render: (args) => (
    <Plot {...args}>
      <Point size={5} />
    </Plot>
  ),
};
