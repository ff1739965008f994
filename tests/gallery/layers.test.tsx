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
} from "react-pointless";
import { economics, leases, points, quarters, riceHouse, sales, signal, wave } from "../../stories/data";
import { EIA, electricity, FRED, NOAA, unemployed, weather, weather2015 } from "../../stories/realData";
import { BLUE, Frame, GREEN, ORANGE, testGallery, untitled } from "../support/gallery";

const GALLERY = {
  pointless: (
    <Frame
      title="Unemployed in the US, thousands"
      caption="Source: FRED, Federal Reserve Bank of St. Louis"
      data={economics.filter((row) => row.variable === "unemploy")}
      mapping={{ x: "date", y: "value" }}
      width={810}
      height={320}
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
};

testGallery(GALLERY);
