import type { Meta, StoryObj } from "@storybook/react-vite";
import { BoxPlot, Plot, Pointless } from "react-pointless";
import { BTS, flights, NOAA, PALMER, penguins, weather2015 } from "../realData";

const HUBS = ["ORD", "DFW", "ATL", "LAX", "PHX", "STL"];

const meta: Meta<typeof BoxPlot> = {
  title: "Layers/BoxPlot",
  component: BoxPlot,
  render: (args) => (
    <Plot
      data={penguins.filter(({ Sex }) => Sex === "FEMALE" || Sex === "MALE")}
      mapping={{ x: "Species", y: "Body Mass (g)", fill: "Sex" }}
      title="Penguins' mass"
      caption={PALMER}
      height={320}
      tooltip
    >
      <BoxPlot {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof BoxPlot>;

export const Dodged: Story = {};

export const Horizontal: Story = {
  render: (args) => (
    <Plot
      data={flights.filter(({ origin }) => HUBS.includes(origin))}
      mapping={{ x: "distance", y: "origin" }}
      title="Miles flown from six airports"
      caption={BTS}
      yScale={{ sort: "descending", label: null }}
      tooltip
    >
      <BoxPlot {...args} />
      <Pointless location="maximum" label />
    </Plot>
  ),
};

export const ByMonth: Story = {
  args: { binWidth: "month" },
  render: (args) => (
    <Plot
      data={weather2015}
      mapping={{ x: "date", y: "temp_max" }}
      title="Seattle's daily highs, °C"
      caption={NOAA}
      xScale={{ label: null }}
      tooltip
    >
      <BoxPlot {...args} />
    </Plot>
  ),
};
