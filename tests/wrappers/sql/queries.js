// Each wrapper as a query, written from the words of docs/wrappers.
//
// A relation has a row for each mark or raw row: its `panel`, its `copy` (1 if Compare has moved it), its series `g`,
// its place `x`, its value `v`, and `ord` for the order of the rows. Times are those of the zone's clock. Raw rows also
// have the second number `d`. A `state` is a relation's `sql`, with what the manual says later wrappers must know.

const SERIES = "panel, copy, g";
const sameSeries = (a, b) => `${a}.panel = ${b}.panel AND ${a}.copy = ${b}.copy AND ${a}.g = ${b}.g`;
const OTHER = "z";

/** A method as an aggregate of the rows called `r`. */
function aggregate({ reduce, per, weight }) {
  const both = "FILTER (r.v IS NOT NULL AND r.d IS NOT NULL)";
  if (per) return `sum(r.v) ${both} / nullif(sum(r.d) ${both}, 0)`;
  if (weight) return `sum(r.v * r.d) ${both} / nullif(sum(r.d) ${both}, 0)`;
  return {
    sum: "sum(r.v)",
    mean: "avg(r.v)",
    median: "quantile_cont(r.v, 0.5)",
    p75: "quantile_cont(r.v, 0.75)",
    min: "min(r.v)",
    max: "max(r.v)",
    count: "count(r.v)",
    distinct: "count(DISTINCT r.v)",
    first: "first(r.v ORDER BY r.tx, r.ord) FILTER (r.v IS NOT NULL)",
    last: "last(r.v ORDER BY r.tx, r.ord) FILTER (r.v IS NOT NULL)",
  }[reduce];
}

/** Rounding would make a result that is 0 in truth the base of a ratio. */
const tidy = (value) => `round((${value})::DOUBLE, 11)`;

/** Categories have no lowest x, so only times order the rows behind a mark. */
const timed = (sql, { isTime }) => `SELECT *, ${isTime ? "x" : "0"} AS tx FROM (${sql})`;

const startOf = (every, x) =>
  every === "week"
    ? `date_trunc('week', ${x} + INTERVAL 1 DAY) - INTERVAL 1 DAY`
    : `date_trunc('${every}', ${x})`;
const lengthOf = (every) => (every === "quarter" ? "INTERVAL 3 MONTH" : `INTERVAL 1 ${every}`);

/** Whether a row is of a period that the time shown, or `covers`, cuts. */
function isPartial({ every, known }, row) {
  if (!every || !known) return "false";
  const cut = ([from, end]) => `(${row}.x < ${from} OR ${row}.x + ${lengthOf(every)} > ${end})`;
  return `CASE WHEN ${row}.copy = 0 THEN ${cut(known[0])} ELSE ${cut(known[1] ?? known[0])} END`;
}

function summarize(state, props, chart) {
  const { every, covers } = props;
  const [from, end] = covers
    ? [`TIMESTAMP '${covers[0]}'`, `(TIMESTAMP '${covers[1]}' + INTERVAL 1 DAY)`]
    : [];
  const covered = covers ? `x >= ${from} AND x < ${end}` : "true";
  const input = `SELECT * FROM (${timed(state.sql, chart)}) WHERE ${covered}`;
  const placed = every
    ? `SELECT * REPLACE (${startOf(every, "x")} AS x) FROM (${input}) WHERE v IS NOT NULL`
    : input;
  const made = { rows: placed, method: props };
  if (!every)
    return {
      ...state,
      made,
      sql: `SELECT ${SERIES}, x, min(ord) AS ord, ${tidy(aggregate(props))} AS v FROM (${placed}) r GROUP BY ALL`,
    };
  const [low, high] = covers
    ? [startOf(every, from), startOf(every, `${end} - INTERVAL 1 SECOND`)]
    : ["min(x)", "max(x)"];
  const empty = props.reduce === "sum" && !props.per ? "0" : "NULL";
  return {
    ...state,
    made,
    every,
    known: covers ? [[from, end]] : state.known,
    sql: `WITH r AS (${placed}),
      periods AS (SELECT copy, unnest(generate_series(${low}, ${high}, ${lengthOf(every)})) AS x FROM r GROUP BY copy)
      SELECT s.panel, s.copy, s.g, p.x, 0 AS ord, coalesce(${tidy(aggregate(props))}, ${empty}) AS v
      FROM (SELECT DISTINCT ${SERIES} FROM r) s JOIN periods p ON p.copy = s.copy
      LEFT JOIN r ON ${sameSeries("r", "s")} AND r.x = p.x GROUP BY ALL`,
  };
}

/** Whether all the rows at a row's x are one point: on bars and areas, and for merged categories. */
const joins = ({ piles, isTime }) =>
  piles ? "true" : `(g IN ('${OTHER}', 'all')${isTime ? "" : ` OR x = '${OTHER}'`})`;

const summedAtPlaces = (sql, chart) =>
  `SELECT ${SERIES}, x, min(ord) AS ord, sum(v) AS v FROM (${sql}) GROUP BY ${SERIES}, x, CASE WHEN ${joins(chart)} THEN 0 ELSE ord END`;

function rolling(state, props, chart) {
  const { window, align } = props;
  const before = align === "middle" ? Math.floor((window - 1) / 2) : window - 1;
  const hours = (share) => `INTERVAL ${24 * window.days * share} HOUR`;
  const [from, to] =
    align === "middle" ? [`p.x - ${hours(0.5)}`, `p.x + ${hours(0.5)}`] : [`p.x - ${hours(1)}`, "p.x"];
  const inWindow = window.days
    ? `r.x > ${from} AND r.x <= ${to}`
    : `r.point BETWEEN p.point - ${before} AND p.point - ${before} + ${window - 1}`;
  const isFull = window.days
    ? `${from} >= s.low - s.step AND ${to} < s.high + s.step`
    : `count(DISTINCT r.point) = ${window}`;
  return {
    ...state,
    made: { rows: timed(state.sql, chart), method: props },
    sql: `WITH given AS (SELECT *, CASE WHEN ${joins(chart)} THEN 0 ELSE ord END AS own FROM (${state.sql})),
      whole AS (SELECT * FROM given w WHERE NOT ${isPartial(state, "w")}),
      r AS (SELECT *, x AS tx, dense_rank() OVER (PARTITION BY ${SERIES} ORDER BY x, own) AS point FROM whole WHERE v IS NOT NULL),
      s AS (SELECT ${SERIES}, min(x) AS low, max(x) AS high, ${window.days ? "coalesce(min(x - before), INTERVAL 0 DAY)" : "0"} AS step
        FROM (SELECT *, lag(x) OVER (PARTITION BY ${SERIES} ORDER BY x) AS before FROM (SELECT DISTINCT ${SERIES}, x FROM whole)) GROUP BY ALL),
      results AS (SELECT p.panel, p.copy, p.g, p.x, p.own, CASE WHEN ${isFull} THEN ${tidy(aggregate(props))} END AS v
        FROM (SELECT DISTINCT ${SERIES}, x, own, point FROM r) p JOIN s ON ${sameSeries("s", "p")} JOIN r ON ${sameSeries("r", "p")} AND ${inWindow}
        GROUP BY p.panel, p.copy, p.g, p.x, p.own, s.low, s.high, s.step)
      SELECT ${SERIES}, x, min(ord) AS ord, min(results.v) AS v FROM given LEFT JOIN results USING (${SERIES}, x, own) GROUP BY ${SERIES}, x, own`,
  };
}

function cumulative(state, _, chart) {
  const { made } = state;
  const isPooled = made && !made.isRunning && (made.method.reduce === "distinct" || made.method.per);
  const input = summedAtPlaces(state.sql, chart);
  const upTo = `${sameSeries("r", "m")} AND (r.x < m.x OR r.x = m.x AND ${isPooled && !made.isOfRows ? "true" : "r.ord <= m.ord"})`;
  const soFar = isPooled
    ? `SELECT ${aggregate(made.method)} FROM (${made.rows}) r`
    : "SELECT sum(r.v) FROM given r";
  const goesOn = `EXISTS (SELECT 1 FROM given r WHERE ${sameSeries("r", "m")} AND r.v IS NOT NULL AND (r.x > m.x OR r.x = m.x AND r.ord >= m.ord))`;
  return {
    ...state,
    hasCarriedRows: true,
    made: {
      ...(isPooled ? made : { rows: timed(input, chart), method: { reduce: "sum" } }),
      isRunning: true,
    },
    sql: `WITH given AS (${input}),
      holes AS (SELECT s.panel, s.copy, s.g, p.x, 1000 AS ord
        FROM (SELECT ${SERIES}, min(x) AS low, max(x) AS high FROM given GROUP BY ALL) s
        JOIN (SELECT DISTINCT panel, copy, x FROM given) p ON p.panel = s.panel AND p.copy = s.copy AND p.x > s.low AND (p.x < s.high OR ${chart.piles})
        WHERE NOT EXISTS (SELECT 1 FROM given r WHERE ${sameSeries("r", "s")} AND r.x = p.x))
      SELECT m.*, CASE WHEN ${chart.piles} OR ${goesOn} THEN ${tidy(`(${soFar} WHERE ${upTo})`)} END AS v
      FROM (SELECT ${SERIES}, x, ord FROM given UNION ALL SELECT * FROM holes) m`,
  };
}

/** The values of each key as one: by the last reducer on all their rows, or else added up. */
function mergedBy(keys, { sql, made }, chart) {
  const rows = made ? `SELECT * FROM (${made.rows}) r WHERE ${made.kept ?? "true"}` : timed(sql, chart);
  return `SELECT ${keys}, ${tidy(aggregate(made?.method ?? { reduce: "sum" }))} AS total FROM (${rows}) r GROUP BY ALL`;
}

async function relative(state, { to, as = to === "total" ? "ratio" : "change" }, chart, { again, ask }) {
  const input = summedAtPlaces(state.sql, chart);
  const inSeries = `PARTITION BY ${SERIES} ORDER BY x, ord`;
  const whole = "ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING";
  let based = `SELECT *, ${{ first: `first_value(v IGNORE NULLS) OVER (${inSeries} ${whole})`, previous: `lag(v) OVER (${inSeries})`, mean: tidy(`avg(v) OVER (${inSeries} ${whole})`) }[to]} AS b FROM (${input})`;
  if (to === "total") {
    const names = (await ask(`SELECT DISTINCT g FROM (${state.sql})`)).map(([g]) => g);
    const isSeveral = names.length > 1 || names[0] === "all";
    const keys = isSeveral ? "panel, copy, x" : "panel, copy";
    const totals =
      isSeveral && state.isComputed
        ? `SELECT ${keys}, v AS total FROM (${(await again("g", [...state.names.g, ...names], "all")).sql})`
        : mergedBy(keys, state, chart);
    based = `SELECT r.*, total AS b FROM (${input}) r LEFT JOIN (${totals}) USING (${keys})`;
  }
  // A sum of rounded values that is 0 in truth may be off by a little.
  const base = "CASE WHEN abs(b) > 1e-9 THEN b END";
  const value = {
    change: `(v - b) / abs(${base})`,
    ratio: `v / ${base}`,
    index: `100 * v / ${base}`,
    difference: "v - b",
  }[as];
  return { ...state, made: undefined, sql: `SELECT ${SERIES}, x, ord, ${tidy(value)} AS v FROM (${based})` };
}

async function compare(state, { shift }, _, { ask }) {
  const [[unit, count]] = Object.entries(shift);
  const by = `INTERVAL ${count} ${unit}`;
  const { every = "day" } = state;
  const [[last]] = await ask(
    `SELECT (${startOf(every, "max(x)")} + ${lengthOf(every)})::VARCHAR FROM (${state.sql})`,
  );
  const [end, start] = [`TIMESTAMP '${last}'`, `(TIMESTAMP '${last}' - ${by})`];
  const moved = state.every ? startOf(every, `x + (x + ${lengthOf(every)} - x) / 2 + ${by}`) : `x + ${by}`;
  const twice = (sql) =>
    `SELECT * FROM (SELECT * FROM (${sql}) UNION ALL SELECT * REPLACE (1 AS copy, ${moved} AS x) FROM (${sql}))
    WHERE x >= ${state.every ? startOf(every, start) : start} AND x < ${end}`;
  const known = state.every
    ? state.known && [state.known[0], state.known[0].map((time) => `(${time} + ${by})`)]
    : [[start, end]];
  return {
    ...state,
    known,
    sql: twice(state.sql),
    made: state.made && { ...state.made, rows: twice(state.made.rows) },
  };
}

const listed = (names) => `(${["'-'", ...names.map((name) => `'${name}'`)]})`;

/** The categories that Top does not keep; `undefined` if two at the edge tie, which rounding may settle either way. */
async function restOf(state, { n, other }, column, chart, { ask, later }) {
  // A total that is carried to an x has no place in the order of the rows, which settles "first" among series.
  if (state.hasCarriedRows && /first|last/.test(state.made?.method.reduce)) return undefined;
  const inside = later.find(([name]) => name !== "Top" && name !== "Compare")?.[1].reduce;
  const present = {
    sql: `SELECT * FROM (${state.sql}) WHERE copy = 0`,
    made: state.made && { ...state.made, rows: `SELECT * FROM (${state.made.rows}) WHERE copy = 0` },
  };
  const method = { reduce: inside === "count" || inside === "distinct" ? inside : "sum" };
  const totals = mergedBy(
    column,
    state.isComputed ? present : { made: { rows: timed(present.sql, chart), method } },
    chart,
  );
  const ranked = await ask(
    `SELECT name, coalesce(total, ${state.isComputed && !/count|distinct/.test(state.made?.method.reduce) ? "-1e300" : "0"}) AS rank
    FROM (SELECT unnest([${state.names[column].map((name) => `'${name}'`)}]::VARCHAR[]) AS name) LEFT JOIN (${totals}) ON name = ${column}
    WHERE name != '${other}' ORDER BY rank DESC`,
  );
  if (ranked[n] && Math.abs(ranked[n][1] - ranked[n - 1][1]) < 1e-9) return undefined;
  return state.names[column].filter((name) => !ranked.slice(0, n).some(([kept]) => kept === name));
}

/** Whether Top adds up the rest at each place, as nothing else would make one value of them. */
function sumsRest(state, chart, later) {
  const [name, props] = later.find(([name]) => name !== "Top" && name !== "Compare") ?? [];
  return name ? name !== "Summarize" && props.reduce !== "distinct" : !chart.isBar || state.isComputed;
}

const QUERIES = {
  Summarize: summarize,
  Rolling: rolling,
  Cumulative: cumulative,
  Relative: relative,
  Compare: compare,
};

export class Tie extends Error {}

/** The relation that some `[name, props]` of wrappers make of the `raw` one. `ask` runs a query. */
export async function relationOf(raw, wrappers, chart, ask) {
  /** What each Top has chosen, by its place among the wrappers. */
  const rests = [];

  /** Runs the first `count` wrappers, with the rows of some categories made one beforehand. */
  async function run(count, merges = []) {
    const relabel = (sql, [column, names, name]) =>
      `SELECT * REPLACE (CASE WHEN ${column} IN ${listed(names)} THEN '${name}' ELSE ${column} END AS ${column}) FROM (${sql})`;
    const ofTops = (from) =>
      rests
        .slice(from, count)
        .flatMap((rest) => (rest?.other ? [[rest.column, rest.names, rest.other]] : []));
    const all = [...ofTops(0), ...merges].reduce(relabel, raw.sql);
    let state = { names: raw.names, sql: `SELECT * FROM (${all}) WHERE x IS NOT NULL` };
    for (const [i, [name, props]] of wrappers.slice(0, count).entries()) {
      const later = wrappers.slice(i + 1);
      if (name !== "Top") {
        const again = (...merge) => run(i, [...ofTops(i), ...merges, merge]);
        const next = await QUERIES[name](state, props, chart, { ask, again });
        state = {
          ...next,
          isComputed: state.isComputed || name !== "Compare",
        };
        if (name === "Rolling") state.made.isOfRows = !chart.piles;
        continue;
      }
      const column = chart.isTime || props.of ? "g" : "x";
      if (!rests[i]) {
        const names = await restOf(state, props, column, chart, { ask, later });
        if (!names) throw new Tie();
        rests[i] = { column, names, other: names.length ? props.other : undefined };
        return run(count, merges);
      }
      const { names, other } = rests[i];
      const kept = `${column} NOT IN ${listed(other ? [] : names)}`;
      const left = state.names[column].filter((each) => !names.includes(each));
      const sql = `SELECT * FROM (${state.sql}) WHERE ${kept}`;
      state = {
        ...state,
        names: { ...state.names, [column]: other ? [...left, other] : left },
        sql: other && sumsRest(state, chart, later) ? summedAtPlaces(sql, { ...chart, piles: false }) : sql,
        made: state.made && { ...state.made, rows: `SELECT * FROM (${state.made.rows}) WHERE ${kept}` },
      };
    }
    return state;
  }
  return (await run(wrappers.length)).sql;
}
