import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, ErrorBar, Plot, Point, Summarize } from "react-pointless";
import { NOAA, PALMER, penguins, weather2015 } from "../realData";

const meta: Meta<typeof ErrorBar> = {
  title: "Layers/ErrorBar",
  component: ErrorBar,
  render: (args) => (
    <Plot
      data={penguins.filter(({ Sex }) => Sex === "FEMALE" || Sex === "MALE")}
      mapping={{ x: "Species", y: "Body Mass (g)", fill: "Sex" }}
      title="Penguins' mass, with one standard deviation"
      caption={PALMER}
      height={320}
      tooltip
    >
      <Summarize reduce="mean" range="sd">
        <Bar position="dodge" gap={3} />
        <ErrorBar {...args} />
      </Summarize>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof ErrorBar>;

export const OnDodgedBars: Story = {};

export const FromRows: Story = {
  render: (args) => (
    <Plot
      data={weather2015.slice(0, 21)}
      mapping={{ x: "date", y: "temp_min", yEnd: "temp_max" }}
      title="Seattle's lows and highs, January 2015"
      caption={NOAA}
      yScale={{ label: "°C" }}
      tooltip
    >
      <ErrorBar {...args} />
    </Plot>
  ),
};

export const WithPoints: Story = {
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Island", color: "Island" }}
      title="Mean flipper length, with 95% intervals"
      caption={PALMER}
      legend="none"
      height={240}
      tooltip
    >
      <Summarize range="ci95">
        <ErrorBar {...args} />
        <Point size={4} />
      </Summarize>
    </Plot>
  ),
};
