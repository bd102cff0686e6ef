import { show } from "../../core/validate.js";
import { readLegends } from "../legends.js";
import { sampleRows } from "../sampleRows.js";
import { findDateOrders } from "../time/dateOrder.js";
import { parseDate, type DateOrder } from "../time/parseDate.js";
import { createTimeReader } from "../time/readTime.js";
import { findZoneInLabel, findZoneInNotes, type StatedZone } from "../time/statedZone.js";
import { findTimeColumns, type TimeColumns } from "../time/timeColumns.js";
import type { TableCell, TableRow, WindTable } from "../types.js";
import { createChannel, explain, explainOption } from "./channel.js";
import type { Finding, WindColumnsOptions } from "./types.js";

const SAMPLE_SIZE = 100;
const MAX_SOURCES = 10;
const ISO = /^\d{4}-\d\d-\d\d([T ]([01]\d|2[0-3]):\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** One way to read the rows' times. */
interface TimeSource {
  columns: TimeColumns;
  names: string[];
  /** More than one where day and month could be swapped; none where the dates are impossible. */
  orders: (DateOrder | undefined)[];
  /** The zone in the columns' names, units or legends. */
  zone?: string;
}

function hasOpenOrder(cell: TableCell): boolean {
  const date = parseDate(String(cell));
  return date !== undefined && date.order === undefined;
}

function describeSources(table: WindTable, sample: TableRow[], options: WindColumnsOptions): TimeSource[] {
  const given = options.time == null ? undefined : [options.time].flat();
  const describe = readLegends(table);
  // A column without a name goes by its legend.
  const readLabel = (name: string): string => (/^column \d+$/.test(name) && describe(name).legend) || name;
  return findTimeColumns(sample, given ?? table.columns, given !== undefined, readLabel)
    .slice(0, MAX_SOURCES)
    .map((columns) => {
      const names = Object.values(columns);
      const labels = names.flatMap((name) => [name, describe(name).unit, describe(name).legend]).join("; ");
      const date = columns.dateTime ?? columns.date;
      const isOpen = date !== undefined && sample.some((row) => hasOpenOrder(row[date]));
      const orders =
        isOpen && !options.dateOrder ? findDateOrders(table.rows, date, labels) : [options.dateOrder];
      return { columns, names, orders, zone: findZoneInLabel(labels) };
    });
}

function findStatedZone(table: WindTable, source: TimeSource, sample: TableRow[]): StatedZone | undefined {
  if (source.zone) return { name: source.zone, clock: source.zone };
  const inNotes = findZoneInNotes(table.notes ?? []);
  if (inNotes) return inNotes;
  // Cells that all end in "Z" or in one offset.
  const { dateTime, clock = dateTime } = source.columns;
  const readSuffix = (row: TableRow): string | undefined =>
    /(Z|UTC|GMT|[+-]\d\d:\d\d)$/.exec(String(row[clock!]))?.[0];
  const suffixes = new Set(
    clock === undefined ? [] : sample.filter((row) => row[clock] !== null).map(readSuffix),
  );
  const [suffix] = suffixes;
  if (suffixes.size !== 1 || suffix === undefined) return undefined;
  const name = /[1-9]/.test(suffix) ? suffix : "UTC";
  return { name, clock: name };
}

/** Whether a column holds ISO text that the core reads rightly as it stands. */
function isPlainIso(rows: readonly TableRow[], { names }: TimeSource, zone?: StatedZone): boolean {
  if (names.length > 1 || (zone && zone.clock !== "UTC")) return false;
  // Text without an offset would move if the chart were given another zone to show it in.
  const isPlain = (text: string): boolean =>
    ISO.test(text) && (!zone || /:\d\d.*(Z|[+-]\d\d:\d\d)$/.test(text));
  return rows.every((row) => row[names[0]] == null || isPlain(String(row[names[0]])));
}

const quoteNames = ({ names }: TimeSource): string => names.map((name) => show(name)).join(", ");

/** Finds the rows' time, in one column or several, and its zone. */
export function guessTime(table: WindTable, options: WindColumnsOptions): Finding<"time" | "timeZone"> {
  if (options.time === null) return { explanation: { time: explainOption() } };
  const sample = sampleRows(table.rows, SAMPLE_SIZE);
  const sources = describeSources(table, sample, options);
  const readable = sources.filter(({ orders }) => orders.length === 1);
  const isDateAlone = ({ names, columns }: TimeSource): boolean =>
    names.length === 1 && columns.date !== undefined;
  const source = readable.find((each) => each.zone && !isDateAlone(each)) ?? readable[0];
  const alternatives = sources.filter((each) => each !== source).map(({ names }) => names.join(", "));
  if (!source) {
    const open = sources.find(({ orders }) => orders.length > 1);
    const reason = open
      ? `The dates in ${quoteNames(open)} are ambiguous, since day and month could be swapped, so no time is given. Set dateOrder to ${open.orders.map((order) => show(order)).join(" or ")}.`
      : "No column was found that holds dates with their year, so there is no time.";
    return { explanation: { time: explain(reason, alternatives) } };
  }

  const { columns, names, orders } = source;
  const zone = options.timeZone
    ? { name: options.timeZone, clock: options.timeZone }
    : findStatedZone(table, source, sample);
  const order = orders[0] ? `, written ${orders[0].replace("-", " ")}` : "";
  const zoneReason = zone
    ? `The file gives its zone as ${zone.name}.`
    : "The file names no time zone, so times without an offset are read as UTC and shown as they are written.";
  return {
    time: isPlainIso(sampleRows(table.rows), source, zone)
      ? names[0]
      : createChannel(names, createTimeReader(columns, orders[0], zone?.clock)),
    ...(zone && { timeZone: zone.name }),
    explanation: {
      time: explain(`The time is in ${quoteNames(source)}${order}.`, alternatives),
      timeZone: options.timeZone ? explainOption() : explain(zoneReason),
    },
  };
}
