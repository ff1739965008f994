import { Bar, Plot, Summarize, type Words } from "react-pointless";

const words: Partial<Words> = {
  role: "Diagramm",
  chartOf: "Diagramm: {y} nach {x}",
  range: "{from} bis {to}",
  showing: "Ausschnitt: {range}",
  showingAll: "Alles sichtbar",
  resetZoom: "Alles zeigen",
  total: "Summe",
  statistic: "{name} ({statistic})",
  firstAt: "zuerst {value} im {place}",
  lastAt: "zuletzt {value} im {place}",
  lowestAt: "Minimum {value} im {place}",
  highestAt: "Maximum {value} im {place}",
};

// Three days in Seattle, in millimetres. Source: NOAA.
const rain = { Datum: ["2015-10-30", "2015-10-31", "2015-11-01"], Regen: [19.3, 33, 26.2] };

export default function German() {
  return (
    <Plot data={rain} mapping={{ x: "Datum", y: "Regen" }} locale="de-DE" words={words} height={240} tooltip>
      <Summarize every="month">
        <Bar label />
      </Summarize>
    </Plot>
  );
}
