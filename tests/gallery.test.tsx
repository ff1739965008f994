// `npm run gallery` redraws the README's pictures from this file; `npm test` fails while they are out of date.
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
  Plot,
  Point,
  PointGlow,
  Pointless,
  Segment,
} from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { expect, test } from "vitest";
import { economics, leases, points, quarters, riceHouse, sales, signal, wave, xy } from "../stories/data";
import { EIA, electricity, FRED, NOAA, unemployed, weather, weather2015 } from "../stories/realData";

const [BLUE, ORANGE, GREEN] = ["#0072b2", "#d55e00", "#009e73"];
const untitled = { label: null };

// An image cannot take the page's colour, so it brings a background.
const Tile = (props) => (
  <Plot
    mapping={xy}
    width={400}
    height={260}
    xScale={untitled}
    yScale={untitled}
    legend="none"
    theme={{ background: "white", textColor: "#1b1f24", color: "#1b1f24" }}
    {...props}
  />
);

const GALLERY = {
  pointless: (
    <Tile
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
    </Tile>
  ),
  bar: (
    <Tile
      title="Bar"
      caption={EIA}
      data={electricity.filter(({ year }) => year >= "2014")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
    >
      <Bar position="dodge" radius={3} />
      <Pointless location="maximum" label format="," />
    </Tile>
  ),
  histogram: (
    <Tile title="Histogram" caption={NOAA} data={weather} mapping={{ x: "temp_max" }}>
      <Histogram binWidth={2} alphaFadeTo={0.3} />
      <Pointless location="maximum" label />
    </Tile>
  ),
  ribbon: (
    <Tile
      title="Ribbon"
      caption={NOAA}
      data={weather2015.slice(152, 181)}
      mapping={{ x: "date", y: "temp_min", yEnd: "temp_max" }}
    >
      <Ribbon curve="monotone" color={BLUE} lineWidth={1.5} />
      <Pointless mapping={{ y: "temp_max" }} location="maximum" label />
    </Tile>
  ),
  rect: (
    <Tile
      title="Rect"
      caption={FRED}
      data={unemployed.filter(({ date }) => date >= "2004")}
      mapping={{ x: "date", y: "value" }}
    >
      <Rect x="2007-12" xEnd="2009-06" label="Recession" />
      <HLine yIntercept={10_000} label="Ten million" lineType="dashed" />
      <Line color={BLUE} lineWidth={2} />
    </Tile>
  ),
  catenary: (
    <Tile title="Catenary" data={quarters} mapping={{ x: "date", y: "revenue" }}>
      <Catenary space="screen" sag={30} color={BLUE} lineWidth={2.5} />
      <Point size={4} />
    </Tile>
  ),
  arch: (
    <Tile title="Arch" data={riceHouse} unitRatio={1} yScale={{ ...untitled, domain: [0, 2] }}>
      <Arch archHeight={0.15} lineWidth={3} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={4} />
    </Tile>
  ),
  labels: (
    <Tile title="Pointless with labels" data={sales} mapping={{ x: "month", y: "revenue", color: "region" }}>
      <Line lineWidth={2} />
      <Pointless label="series" />
    </Tile>
  ),
  "area-fade": (
    <Tile title="AreaFade" data={wave}>
      <AreaFade fill={BLUE} />
    </Tile>
  ),
  chaikin: (
    <Tile title="Chaikin" data={points([0, 1, 3, 5, 4, 2], [0, 4, 2, 5, 0, 1])}>
      <Path lineType="dotted" />
      <Chaikin color={GREEN} lineWidth={2.5} />
    </Tile>
  ),
  fourier: (
    <Tile title="Fourier" data={signal}>
      <Point alpha={0.4} size={2.5} />
      <Fourier nHarmonics={4} detrend="lm" color={ORANGE} lineWidth={2.5} />
    </Tile>
  ),
  lexis: (
    <Tile title="Lexis" data={leases} mapping={{ x: "start", xEnd: "end", color: "tenant" }}>
      <Lexis lineWidth={2} size={4} />
    </Tile>
  ),
  "point-glow": (
    <Tile title="PointGlow" data={wave}>
      <Line />
      <Pointless location="all" geom={PointGlow} glowSize={16} color={ORANGE} />
    </Tile>
  ),
};

test.each(Object.keys(GALLERY))("docs/gallery/%s.svg is up to date", async (name) => {
  await expect(`${renderToSvg(GALLERY[name])}\n`).toMatchFileSnapshot(`../docs/gallery/${name}.svg`);
});
