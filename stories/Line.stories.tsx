import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot } from "react-pointless";
import { sales } from "./data";

const meta: Meta<typeof Line> = {
  title: "Layers/Line",
  component: Line,
  render: (args) => (
    <Plot data={sales} mapping={{ x: "month", y: "revenue", group: "region" }}>
      <Line {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Line>;

export const Basic: Story = { args: { mapping: { color: "region" } } };

export const LineTypes: Story = { args: { mapping: { color: "region", lineType: "region" } } };

export const Varying: Story = { args: { mapping: { color: "revenue" }, lineWidth: 3 } };
