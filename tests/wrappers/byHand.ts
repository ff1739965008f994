// What each wrapper should make of some rows, written as plainly as can be and with none of the library's code.
// A table is `{ rows, fields }`. Each row has a `place`, a `panel`, a `group`, and a value or null in each field.

const [MINUTE, DAY] = [60_000, 86_400_000];
const sum = (values) => values.reduce((total, value) => total + value, 0);

function quantile(values, share) {
  const sorted = [...values].sort((a, b) => a - b);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] * (1 - (at % 1)) + sorted[Math.ceil(at)] * (at % 1);
}

export const REDUCERS = {
  sum,
  mean: (values) => sum(values) / values.length,
  median: (values) => quantile(values, 0.5),
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  count: (values) => values.length,
  p75: (values) => quantile(values, 0.75),
};

const clocks = new Map();
/** The time at which a UTC clock shows what the zone's does. */
function wall(time, timeZone) {
  if (!clocks.has(timeZone))
    clocks.set(
      timeZone,
      new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" }),
    );
  return Date.parse(`${clocks.get(timeZone).format(time).replace(" ", "T")}Z`);
}

function periodOf(time, every, zone) {
  const date = new Date(wall(time, zone));
  const day = Math.floor(+date / DAY);
  const month = 12 * date.getUTCFullYear() + date.getUTCMonth();
  return { day, week: day - date.getUTCDay(), month, quarter: Math.floor(month / 3) }[every];
}

/** The first minute of the period that holds a time. */
function startOfPeriod(time, every, zone) {
  let [before, within] = [time - 100 * DAY, time];
  while (within - before > MINUTE) {
    const middle = before + Math.floor((within - before) / 2 / MINUTE) * MINUTE;
    if (periodOf(middle, every, zone) === periodOf(time, every, zone)) within = middle;
    else before = middle;
  }
  return within;
}

function groups(rows, keyOf) {
  const found = new Map();
  for (const row of rows) found.set(keyOf(row), [...(found.get(keyOf(row)) ?? []), row]);
  return [...found.values()];
}

const seriesOf = (rows) => groups(rows, ({ panel, group }) => `${panel} ${group}`);
const present = (rows, field) => rows.map((row) => row[field]).filter((value) => value !== null);
const withFields = (row, fields, valueOf) => ({
  ...row,
  ...Object.fromEntries(fields.map((field) => [field, valueOf(field)])),
});

function summarize({ rows, fields }, { reduce, every }, { zone }) {
  const mark = (like, own) =>
    withFields(like, fields, (field) => {
      const values = present(own, field);
      return values.length || reduce === "count" || (every && reduce === "sum")
        ? REDUCERS[reduce](values)
        : null;
    });
  if (!every)
    return groups(rows, ({ panel, group, place }) => `${panel} ${group} ${place}`).map((own) =>
      mark(own[0], own),
    );
  const usable = rows
    .filter((row) => fields.some((field) => row[field] !== null))
    .map((row) => ({ ...row, place: startOfPeriod(row.place, every, zone) }));
  const last = Math.max(...usable.map(({ place }) => place));
  const starts = [];
  const past = { day: 1.2, week: 8, month: 33, quarter: 94 }[every] * DAY;
  for (
    let start = Math.min(...usable.map(({ place }) => place));
    start <= last;
    start = startOfPeriod(start + past, every, zone)
  )
    starts.push(start);
  return seriesOf(usable).flatMap((own) =>
    starts.map((place) =>
      mark(
        { ...own[0], place },
        own.filter((row) => row.place === place),
      ),
    ),
  );
}

const byPlace = (a, b) => (a.place < b.place ? -1 : Number(a.place > b.place));

/** On bars, all the rows at one place are one point, whose value is reduced from the rows of its window. */
function rolling({ rows, fields }, { window, reduce, align }, chart) {
  const isRest = (row) => row.group === "z" || row.place === "z";
  return seriesOf(rows).flatMap((series) => {
    const all = groups([...series].sort(byPlace), (row) => (chart.piles || isRest(row) ? row.place : row));
    const wallOf = ([{ place }]) => wall(place, chart.zone);
    const reduced = (points, field) => REDUCERS[reduce](present(points.flat(), field));
    return all.map((point) =>
      withFields(point[0], fields, (field) => {
        const own = all.filter((each) => present(each, field).length);
        const i = own.indexOf(point);
        if (i < 0) return null;
        if (typeof window === "number") {
          const start = i - (align === "middle" ? Math.floor((window - 1) / 2) : window - 1);
          return start < 0 || start + window > own.length
            ? null
            : reduced(own.slice(start, start + window), field);
        }
        const walls = [...new Set(all.map(wallOf))];
        const step = walls.length > 1 ? Math.min(...walls.slice(1).map((time, k) => time - walls[k])) : 0;
        const to = wallOf(point) + (align === "middle" ? (window.days * DAY) / 2 : 0);
        const from = to - window.days * DAY;
        if (from < walls[0] - step || to >= walls.at(-1) + step) return null;
        return reduced(
          own.filter((each) => wallOf(each) > from && wallOf(each) <= to),
          field,
        );
      }),
    );
  });
}

/** A total is carried through the places of the other series in its panel, and on bars to the last of them. */
function cumulative(table, _, chart) {
  const rows = chart.piles ? summarize(table, { reduce: "sum" }, chart) : table.rows;
  return seriesOf(rows).flatMap((series) => {
    const sorted = [...series].sort(byPlace);
    const [first, last] = [sorted[0], sorted.at(-1)];
    const holes = [...new Set(rows.filter(({ panel }) => panel === first.panel).map(({ place }) => place))]
      .filter((place) => place > first.place && (chart.piles || place < last.place))
      .filter((place) => !series.some((row) => row.place === place))
      .map((place) => withFields({ ...first, place }, table.fields, () => null));
    const all = [...sorted, ...holes].sort(byPlace);
    return all.map((row, i) =>
      withFields(row, table.fields, (field) => {
        const [soFar, toCome] = [all.slice(0, i + 1), all.slice(i)].map((some) => present(some, field));
        return soFar.length && (chart.piles || toCome.length) ? sum(soFar) : null;
      }),
    );
  });
}

function top(table, { n, other }, chart, { earlier, later, order }) {
  const key = chart.isTime ? "group" : "place";
  const counts = later.find(([name]) => name !== "Top" && name !== "SecondAxis")?.[1].reduce === "count";
  const totalOf = (name) =>
    sum(
      table.fields.map((field) =>
        REDUCERS[counts ? "count" : "sum"](
          present(
            table.rows.filter((row) => row[key] === name),
            field,
          ),
        ),
      ),
    );
  const kept = order[key]
    .filter((name) => name !== other)
    .sort((a, b) => Math.round(1e9 * (totalOf(b) - totalOf(a))))
    .slice(0, n);
  const rest = table.rows.filter((row) => !kept.includes(row[key])).map((row) => ({ ...row, [key]: other }));
  const rows = table.rows.filter((row) => kept.includes(row[key]));
  order[key] = [
    ...order[key].filter((name) => kept.includes(name)),
    ...(other && order[key].length > kept.length ? [other] : []),
  ];
  if (other === undefined) return rows;
  const names = later.map(([name]) => name);
  const needsOne =
    chart.isJoined || earlier.summarised || names.includes("Rolling") || names.includes("Cumulative");
  return [
    ...rows,
    ...(needsOne && !names.includes("Summarize")
      ? summarize({ ...table, rows: rest }, { reduce: "sum" }, chart)
      : rest),
  ];
}

const WRAPPERS = {
  Summarize: summarize,
  Rolling: rolling,
  Cumulative: cumulative,
  Top: top,
  SecondAxis: ({ rows }) => rows,
};

/** The rows that some `[name, props]` of wrappers leave, the outermost first. */
export function byHand(table, wrappers, chart) {
  const distinct = (key) => [...new Set(table.rows.map((row) => row[key]))].filter((name) => name !== null);
  const order = { place: distinct("place"), group: distinct("group") };
  const earlier = { summarised: false };
  let rows = table.rows.filter(({ place }) => place !== null);
  wrappers.forEach(([name, props], i) => {
    rows = WRAPPERS[name]({ ...table, rows }, props, chart, { earlier, later: wrappers.slice(i + 1), order });
    earlier.summarised ||=
      name === "Summarize" || (chart.piles && (name === "Rolling" || name === "Cumulative"));
  });
  return rows;
}
