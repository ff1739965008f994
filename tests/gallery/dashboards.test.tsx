import {
  Area,
  Bar,
  Compare,
  Cumulative,
  ErrorBar,
  Line,
  Pie,
  Point,
  Pointless,
  Relative,
  Rolling,
  SecondAxis,
  Summarize,
  Tile,
  Top,
} from "react-pointless";
import {
  BTS,
  EIA,
  electricity,
  flights,
  FRED,
  NOAA,
  PALMER,
  penguins,
  unemployed,
  weather,
  weather2015,
} from "../../stories/realData";
import { BLUE, Frame, ORANGE, testGallery, untitled } from "../support/gallery";

const RAIN = { caption: NOAA, data: weather2015, mapping: { x: "date", y: "precipitation" } };

testGallery({
  line: (
    <Frame title="Line" caption={FRED} data={unemployed} mapping={{ x: "date", y: "value" }}>
      <Line color={BLUE} />
      <Pointless location={["maximum", "last"]} label />
    </Frame>
  ),
  point: (
    <Frame
      title="Point"
      caption={PALMER}
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Body Mass (g)", color: "Species" }}
    >
      <Point size={2.5} alpha={0.7} />
    </Frame>
  ),
  area: (
    <Frame
      title="Area"
      caption={EIA}
      data={electricity}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
    >
      <Area />
    </Frame>
  ),
  tile: (
    <Frame
      title="Tile"
      caption={NOAA}
      data={weather}
      mapping={{ x: ({ date }) => +date.slice(5, 7), y: ({ date }) => date.slice(0, 4), fill: "temp_max" }}
      yScale={{ sort: "name" }}
    >
      <Summarize reduce="mean">
        <Tile label format=".0f" />
      </Summarize>
    </Frame>
  ),
  pie: (
    <Frame
      title="Pie"
      caption={NOAA}
      data={weather}
      mapping={{ fill: "weather" }}
      fillScale={{ sort: "descending" }}
    >
      <Pie label="series" center="total" format="," />
    </Frame>
  ),
  "error-bar": (
    <Frame
      title="ErrorBar"
      caption={PALMER}
      data={penguins.filter(({ Sex }) => /MALE/.test(Sex))}
      mapping={{ x: "Species", y: "Body Mass (g)", fill: "Sex" }}
    >
      <Summarize range="sd">
        <Bar position="dodge" gap={3} />
        <ErrorBar />
      </Summarize>
    </Frame>
  ),
  summarize: (
    <Frame title="Summarize" {...RAIN}>
      <Summarize every="month">
        <Bar />
        <Pointless location="maximum" label />
      </Summarize>
    </Frame>
  ),
  rolling: (
    <Frame title="Rolling" {...RAIN} mapping={{ x: "date", y: "temp_max" }}>
      <Point size={1.2} alpha={0.35} />
      <Rolling window={21} align="middle">
        <Line color={ORANGE} lineWidth={2.5} />
      </Rolling>
    </Frame>
  ),
  cumulative: (
    <Frame title="Cumulative" {...RAIN}>
      <Cumulative>
        <Area />
        <Pointless label format=",.0f" />
      </Cumulative>
    </Frame>
  ),
  relative: (
    <Frame
      title="Relative"
      caption={EIA}
      data={electricity}
      mapping={{ x: "year", y: "net_generation", color: "source" }}
    >
      <Relative to="total">
        <Line lineWidth={2} />
      </Relative>
    </Frame>
  ),
  compare: (
    <Frame title="Compare" {...RAIN} data={weather}>
      <Compare shift={{ years: 1 }} name="2014">
        <Summarize every="month">
          <Bar />
        </Summarize>
      </Compare>
    </Frame>
  ),
  top: (
    <Frame
      title="Top"
      caption={BTS}
      data={flights}
      mapping={{ y: "origin" }}
      yScale={{ ...untitled, sort: "descending" }}
    >
      <Top n={7}>
        <Bar label />
      </Top>
    </Frame>
  ),
  "second-axis": (
    <Frame title="SecondAxis" {...RAIN}>
      <Summarize every="month">
        <Bar />
      </Summarize>
      <SecondAxis label={null} domain={[0, null]} format={(value) => `${value} °C`}>
        <Summarize every="month" reduce="mean">
          <Line mapping={{ y: "temp_max" }} color={ORANGE} lineWidth={2.5} />
        </Summarize>
      </SecondAxis>
    </Frame>
  ),
});
