import type { Meta, StoryObj } from "@storybook/react-vite";
import { Plot, Pointless, Summarize, Tile } from "react-pointless";
import { BTS, flights, NOAA, weather } from "../realData";

const meta: Meta<typeof Tile> = {
  title: "Layers/Tile",
  component: Tile,
  render: (args) => (
    <Plot
      data={weather}
      mapping={{
        x: ({ date }) => Number(date.slice(5, 7)),
        y: ({ date }) => date.slice(0, 4),
        fill: "temp_max",
      }}
      title="Seattle's mean daily high by month"
      caption={NOAA}
      yScale={{ sort: "name" }}
      fillScale={{ label: "°C" }}
      height={280}
      tooltip
    >
      <Summarize reduce="mean">
        <Tile {...args} />
      </Summarize>
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Tile>;

export const HeatMap: Story = { args: { label: true, format: ".0f" } };

export const Rounded: Story = { args: { gap: 3, radius: 4 } };

export const Binned: Story = {
  args: { bins: [30, 20] },
  render: (args) => (
    <Plot
      data={flights}
      mapping={{ x: "distance", y: "delay" }}
      title="Flights by distance and delay"
      caption={BTS}
      tooltip
    >
      <Tile {...args} />
      <Pointless location="maximum" label />
    </Plot>
  ),
};

export const OfCategories: Story = {
  render: (args) => (
    <Plot
      data={weather.filter(({ date }) => date >= "2015")}
      mapping={{ x: ({ date }) => Number(date.slice(8)), y: ({ date }) => date.slice(0, 7), fill: "weather" }}
      title="Seattle's weather in 2015"
      caption={NOAA}
      xScale={{ label: "day" }}
      yScale={{ sort: "name" }}
      tooltip
    >
      <Tile {...args} />
    </Plot>
  ),
};
