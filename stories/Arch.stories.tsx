import type { Meta, StoryObj } from "@storybook/react-vite";
import { Arch, Plot, Point } from "react-pointless";
import { posts, xy } from "./data";

const meta: Meta<typeof Arch> = {
  title: "Layers/Arch",
  component: Arch,
  render: (args) => (
    <Plot data={posts} mapping={xy}>
      <Arch {...args} />
      <Point />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Arch>;

export const Basic: Story = { args: { archHeight: 0.5 } };

export const OnScreen: Story = { args: { space: "screen", archHeight: 60, lineWidth: 3 } };
