import { readLegends } from "../legends.js";
import { holdMostly, sampleRows } from "../sampleRows.js";
import type { TableCell, TableRow, WindTable } from "../types.js";

/** A layout whose legend its publisher keeps in a manual, and not in the file. */
interface PublishedLayout {
  source: string;
  /** Whether a table could have been written in this layout. */
  fits(sample: TableRow[], columns: readonly string[]): boolean;
  legend: string[];
}

const SAMPLE_SIZE = 50;
const MAX_UNNAMED_COLUMNS = 100;

// The cells of a row without names, as they stand between commas.
const NUMBER = ",-?[\\d.]*";
const WHOLE = ",-?\\d{0,3}";
const TWO_DIGITS = ",\\d\\d?";
const CLOCK = ",\\d\\d:\\d\\d";
const SHORT_DATE = "\\d\\d[-/.]\\d\\d[-/.]\\d\\d";
const ISO_DATE = "\\d{4}-\\d\\d-\\d\\d";
/** In hectopascals or in inches of mercury. */
const PRESSURE = ",([6-9]\\d\\d|10\\d\\d|2[7-9]|3[01])(\\.\\d+)?";

/** A row without names as one line. A column that is empty throughout has no name, but still has its place. */
function writeLine(row: TableRow, columns: readonly string[]): string {
  const length = Number(/^column (\d+)$/.exec(columns.at(-1) ?? "")?.[1] ?? 0);
  if (length > MAX_UNNAMED_COLUMNS) return "";
  return Array.from({ length }, (_, i) => String(row[`column ${i + 1}`] ?? "").slice(0, 20)).join();
}

/** A layout without a header: the pattern of its rows, and the legends of some columns, counted from 1. */
function byPosition(source: string, cells: string[], legends: Record<number, string>): PublishedLayout {
  const pattern = new RegExp(`^${cells.join("")}$`);
  return {
    source,
    fits: (sample, columns) => holdMostly(sample, (row) => pattern.test(writeLine(row, columns))),
    legend: Object.entries(legends).map(([position, legend]) => `column ${position}: ${legend}`),
  };
}

/** A layout that is known by some names, in any case. A converted copy keeps those, but its cells fail `areAsPublished`. */
function byNames(
  source: string,
  names: string[],
  legend: string[],
  areAsPublished: (cells: TableCell[]) => boolean = () => true,
): PublishedLayout {
  function fits(sample: TableRow[], columns: readonly string[]): boolean {
    const found = names.flatMap(
      (name) => columns.find((each) => each.toLowerCase() === name.toLowerCase()) ?? [],
    );
    return (
      found.length === names.length &&
      holdMostly(sample, (row) => areAsPublished(found.map((name) => row[name])))
    );
  }
  return { source, fits, legend };
}

/** 88 and 99 are codes for a missing and a variable direction. */
const isAtMost = (cell: TableCell, largest: number): boolean =>
  typeof cell !== "number" || cell <= largest || cell === 88 || cell === 99;

const DIRECTION = "Wind direction (degrees)";
const DAY_FIRST = "date (dd/mm/yy)";

/** After the site come the parts of the time, which end with the hour or the minute, and then the wind. */
function defineObservatory(timeParts: string[]): PublishedLayout {
  const time = String.raw`[A-Z]{3},\d{4}` + TWO_DIGITS.repeat(timeParts.length - 1);
  const legends = [...timeParts, "Wind direction (degrees; 0 = north)", "Wind speed (m/s)"];
  return byPosition(
    "the observatories of NOAA's Global Monitoring Laboratory",
    [time, WHOLE, NUMBER, WHOLE, PRESSURE, NUMBER.repeat(3), WHOLE, WHOLE],
    Object.fromEntries(legends.map((legend, i) => [i + 2, legend])),
  );
}

const defineLayouts = (): PublishedLayout[] => [
  byNames(
    "the Japan Meteorological Agency's AMeDAS",
    ["windDirection", "wind", "windDirection flag"],
    [
      "windDirection: Wind direction (0 = calm, 1 = NNE, 2 = NE, 16 = N)",
      "wind: Wind speed (m/s)",
      "Time zone: +09:00",
    ],
    ([direction]) => isAtMost(direction, 16),
  ),
  byNames(
    "IPMA's observations",
    ["idDireccVento", "intensidadeVento"],
    [
      "idDireccVento: Wind direction (0 = variable, 1 = N, 2 = NE, 9 = N)",
      "intensidadeVento: Wind speed (m/s)",
      "intensidadeVentoKM: Wind speed (km/h)",
    ],
    ([direction]) => isAtMost(direction, 9),
  ),
  byNames(
    "AEMET's daily values",
    ["dir", "racha", "horaracha"],
    [
      "dir: Wind gust direction (tens of degrees; 99 = variable, 88 = missing)",
      "racha: Wind gust speed (m/s)",
    ],
    ([direction]) => isAtMost(direction, 36),
  ),
  byNames(
    "KNMI's daily values",
    ["DDVEC", "FG"],
    [
      "DDVEC: Wind direction (degrees; 0 = calm/variable)",
      "FG: Wind speed (0.1 m/s)",
      "FHVEC: Wind speed (0.1 m/s)",
    ],
    ([, speed]) => Number.isInteger(speed ?? 0),
  ),
  byNames(
    "KNMI's hourly values",
    ["DD", "FH", "FF"],
    [
      "DD: Wind direction (degrees; 0 = calm, 990 = variable)",
      "FF: Wind speed (0.1 m/s)",
      "FH: Wind speed (0.1 m/s)",
    ],
    // KNMI measures these in whole metres a second.
    ([, , speed]) => Number(speed) % 10 === 0,
  ),
  byNames(
    "NOAA's daily GHCN",
    ["AWND", "WDF2", "WSF2"],
    ["WSF2: Wind speed (0.1 m/s)", "WSF5: Wind speed (0.1 m/s)", "AWND: Wind speed (0.1 m/s)"],
    // Its download page converts these to m/s or mph, with decimals.
    (cells) => cells.every(Number.isInteger),
  ),
  byNames(
    "the National Weather Service's form F-6",
    ["2MIN DIR", "MX SPD", "AVG SPD"],
    ["2MIN DIR: Wind direction in the strongest two minutes", "MX SPD: Wind speed (mph)"],
  ),
  defineObservatory(["year", "month", "day", "hour (UTC)"]),
  defineObservatory(["year", "month", "day", "hour (UTC)", "minute"]),
  byPosition(
    "NOAA's SURFRAD",
    [String.raw`\d{4}`, WHOLE, TWO_DIGITS.repeat(4), NUMBER, NUMBER, `(${NUMBER},[012]){20}`],
    { 1: "year", 3: "month", 4: "day", 5: "hour (UTC)", 6: "minute", 43: "Wind speed (m/s)", 45: DIRECTION },
  ),
  byPosition(
    "Meteostat's hourly bulk data",
    [
      ISO_DATE,
      TWO_DIGITS,
      NUMBER,
      NUMBER,
      WHOLE,
      NUMBER,
      NUMBER,
      WHOLE,
      NUMBER,
      NUMBER,
      PRESSURE,
      `(${WHOLE}){0,2}`,
    ],
    { 2: "hour (UTC)", 8: DIRECTION, 9: "Wind speed (km/h)" },
  ),
  byPosition(
    "the monthly logs of Cumulus",
    [
      String.raw`${SHORT_DATE}(${CLOCK}| \d\d:\d\d,\d{10})`,
      NUMBER + WHOLE + NUMBER.repeat(3) + WHOLE + NUMBER + NUMBER + PRESSURE,
      `(${NUMBER}){3,}`,
    ],
    { 1: DAY_FIRST, 6: "Wind speed", 8: DIRECTION },
  ),
  byPosition(
    "the daily log of Cumulus",
    [SHORT_DATE, NUMBER, WHOLE, CLOCK, (NUMBER + CLOCK).repeat(2), (PRESSURE + CLOCK).repeat(2), ",.*"],
    { 1: DAY_FIRST, 2: "Wind gust speed", 3: "Wind gust direction (degrees)" },
  ),
];

/** The legend that a table's publisher gives elsewhere, as lines of notes; undefined if the layout is unknown or the file has its own. */
export function findPublishedLegend(table: WindTable): { source: string; legend: string[] } | undefined {
  const sample = sampleRows(table.rows, SAMPLE_SIZE);
  const layout = defineLayouts().find(({ fits }) => fits(sample, table.columns));
  if (!layout) return undefined;
  // What the file says itself stands.
  const describe = readLegends(table);
  const isExplained = layout.legend.some((line) => describe(line.split(":")[0]).legend);
  return isExplained ? undefined : layout;
}
