import type { Meta, StoryObj } from "@storybook/react-vite";
import { Fourier, Plot, Point } from "react-pointless";
import { signal } from "../data";

const meta: Meta<typeof Fourier> = {
  title: "Layers/Fourier",
  component: Fourier,
  render: (args) => (
    <Plot data={signal} mapping={{ x: "x", y: "y" }} height={320}>
      <Point alpha={0.5} />
      <Fourier {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Fourier>;

export const FourHarmonics: Story = {
  args: { nHarmonics: 4, detrend: "lm", color: "#d55e00", lineWidth: 2.5 },
};

export const AllHarmonics: Story = { args: { color: "#0072b2" } };
