import {
  afterStat,
  Arch,
  AreaFade,
  Bar,
  Histogram,
  Rect,
  Ribbon,
  Catenary,
  Chaikin,
  Fourier,
  HLine,
  Lexis,
  Line,
  Path,
  Point,
  PointGlow,
  Pointless,
  Segment,
  ABLine,
  BoxPlot,
  Curve,
  Density,
  Gridline,
  Ridgeline,
  Text,
  Trend,
  UnitBar,
} from "react-pointless";
import { economics, leases, points, quarters, riceHouse, sales, signal, wave } from "../../stories/data";
import {
  EIA,
  electricity,
  FRED,
  NOAA,
  unemployed,
  weather,
  weather2015,
  PALMER,
  penguins,
  weatherByMonth,
} from "../../stories/realData";
import { BLUE, Frame, GREEN, ORANGE, testGallery, untitled } from "../support/gallery";

const GALLERY = {
  pointless: (
    <Frame
      title="Pointless"
      caption="Unemployed in the US, thousands. Source: FRED"
      data={economics.filter((row) => row.variable === "unemploy")}
      mapping={{ x: "date", y: "value" }}
    >
      <Line />
      <Pointless
        location={["minimum", "maximum", "last"]}
        mapping={{ color: afterStat("location") }}
        size={5}
        label
        format=","
      />
    </Frame>
  ),
  bar: (
    <Frame
      title="Bar"
      caption={EIA}
      data={electricity.filter(({ year }) => year >= "2014")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
    >
      <Bar position="dodge" radius={3} />
      <Pointless location="maximum" label format="," />
    </Frame>
  ),
  histogram: (
    <Frame title="Histogram" caption={NOAA} data={weather} mapping={{ x: "temp_max" }}>
      <Histogram binWidth={2} alphaFadeTo={0.3} />
      <Pointless location="maximum" label />
    </Frame>
  ),
  ribbon: (
    <Frame
      title="Ribbon"
      caption={NOAA}
      data={weather2015.slice(152, 181)}
      mapping={{ x: "date", y: "temp_min", yEnd: "temp_max" }}
    >
      <Ribbon curve="monotone" color={BLUE} lineWidth={1.5} />
      <Pointless mapping={{ y: "temp_max" }} location="maximum" label />
    </Frame>
  ),
  rect: (
    <Frame
      title="Rect"
      caption={FRED}
      data={unemployed.filter(({ date }) => date >= "2004")}
      mapping={{ x: "date", y: "value" }}
    >
      <Rect x="2007-12" xEnd="2009-06" label="Recession" />
      <HLine yIntercept={10_000} label="Ten million" lineType="dashed" />
      <Line color={BLUE} lineWidth={2} />
    </Frame>
  ),
  catenary: (
    <Frame title="Catenary" data={quarters} mapping={{ x: "date", y: "revenue" }}>
      <Catenary space="screen" sag={30} color={BLUE} lineWidth={2.5} />
      <Point size={4} />
    </Frame>
  ),
  arch: (
    <Frame title="Arch" data={riceHouse} unitRatio={1} yScale={{ ...untitled, domain: [0, 2] }}>
      <Arch archHeight={0.15} lineWidth={3} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={4} />
    </Frame>
  ),
  labels: (
    <Frame title="Pointless with labels" data={sales} mapping={{ x: "month", y: "revenue", color: "region" }}>
      <Line lineWidth={2} />
      <Pointless label="series" />
    </Frame>
  ),
  "area-fade": (
    <Frame title="AreaFade" data={wave}>
      <AreaFade fill={BLUE} />
    </Frame>
  ),
  chaikin: (
    <Frame title="Chaikin" data={points([0, 1, 3, 5, 4, 2], [0, 4, 2, 5, 0, 1])}>
      <Path lineType="dotted" />
      <Chaikin color={GREEN} lineWidth={2.5} />
    </Frame>
  ),
  fourier: (
    <Frame title="Fourier" data={signal}>
      <Point alpha={0.4} size={2.5} />
      <Fourier nHarmonics={4} detrend="lm" color={ORANGE} lineWidth={2.5} />
    </Frame>
  ),
  lexis: (
    <Frame title="Lexis" data={leases} mapping={{ x: "start", xEnd: "end", color: "tenant" }}>
      <Lexis lineWidth={2} size={4} />
    </Frame>
  ),
  "point-glow": (
    <Frame title="PointGlow" data={wave}>
      <Line />
      <Pointless location="all" geom={PointGlow} glowSize={16} color={ORANGE} />
    </Frame>
  ),
  trend: (
    <Frame
      title="Trend"
      caption={PALMER}
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Body Mass (g)", color: "Species" }}
    >
      <Point alpha={0.3} size={2} />
      <Trend band />
    </Frame>
  ),
  "box-plot": (
    <Frame
      title="BoxPlot"
      caption={PALMER}
      data={penguins.filter(({ Sex }) => Sex === "FEMALE" || Sex === "MALE")}
      mapping={{ x: "Species", y: "Body Mass (g)", fill: "Sex" }}
      legend="right"
    >
      <BoxPlot />
    </Frame>
  ),
  density: (
    <Frame
      title="Density"
      caption={PALMER}
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", color: "Species" }}
    >
      <Density />
      <Pointless location="maximum" label="series" />
    </Frame>
  ),
  ridgeline: (
    <Frame
      title="Ridgeline"
      caption={NOAA}
      data={weatherByMonth}
      mapping={{ x: "temp_max", y: "month" }}
      yScale={{ ...untitled, reverse: true }}
      height={320}
    >
      <Ridgeline />
    </Frame>
  ),
  "unit-bar": (
    <Frame title="UnitBar" caption={PALMER} data={penguins} mapping={{ y: "Island" }}>
      <UnitBar cellSize={10} cellPadding={0.08} width={0.5} radius={2} label />
    </Frame>
  ),
  abline: (
    <Frame title="ABLine" caption={NOAA} data={weather2015} mapping={{ x: "temp_min", y: "temp_max" }}>
      <Point alpha={0.3} size={2} color={BLUE} />
      <ABLine intercept={[0, 20]} label={["No change", "20° warmer"]} lineType="dashed" />
    </Frame>
  ),
  curve: (
    <Frame
      title="Curve"
      caption={FRED}
      data={unemployed.filter(({ date }) => date >= "2000")}
      mapping={{ x: "date", y: "value" }}
    >
      <Line />
      <Curve x="2003-06" y={13_000} xEnd="2009-05" yEnd={15_350} curvature={-0.3} color={ORANGE} arrow />
      <Text x="2003-06" y={12_300} label="October 2009" color={ORANGE} />
    </Frame>
  ),
  gridline: (
    <Frame
      title="Gridline"
      caption={EIA}
      data={electricity.filter(({ source }) => source === "Renewables")}
      mapping={{ x: "year", y: "net_generation" }}
      xScale={{ ...untitled, grid: false }}
      yScale={{ ...untitled, grid: false }}
    >
      <Bar />
      <Gridline color="white" />
    </Frame>
  ),
};

testGallery(GALLERY);
