import type { Meta, StoryObj } from "@storybook/react-vite";
import { Plot, Point, Text } from "react-pointless";
import { quarters } from "../data";

const meta: Meta<typeof Text> = {
  title: "Layers/Text",
  component: Text,
  render: (args) => (
    <Plot data={quarters} mapping={{ x: "date", y: "revenue", label: "revenue" }} height={320}>
      <Point />
      <Text {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Text>;

export const Values: Story = { args: { vjust: -0.9, format: "$.2s" } };
