import { holdMostly } from "../sampleRows.js";
import type { TableCell, TableRow } from "../types.js";
import { splitWords } from "../vocabulary/fold.js";
import { GUST, hasTerm } from "../vocabulary/terms.js";
import { parseClock, parseDate, placeDate } from "./parseDate.js";

/** What a column gives of a time. */
export type TimePart =
  | "dateTime"
  | "epochSeconds"
  | "epochMilliseconds"
  | "spreadsheetDays"
  | "date"
  | "clock"
  | "year"
  | "month"
  | "day"
  | "dayOfYear"
  | "hour"
  | "minute"
  | "second";

/** The columns that together give a row's time. */
export type TimeColumns = Partial<Record<TimePart, string>>;

const TIME_WORD =
  /time|date|datum|epoch|zeit|tijd|^(dt|ts|tm|t|valid|fecha|data|tid|utc|unix|day|tag)$|^(yyyy|aaaa|jjjj)mm|年月日|日時/;
const OTHER_EVENT =
  /^(sun\w+|created|updated|inserted|insert|modified|receipt|received|issued|generat\w+|change|end|ende)$|起時/;
const CLOCK_NAME = /^(time|hour|hhmm|hrmn|hora|heure|uhrzeit|zeit|tijd|tid|klo|aika|ora)$/;
const PARTS: [part: TimePart, names: RegExp, min: number, max: number][] = [
  ["year", /^(y+|yr|year|jahr|jaar|an|annee|ano|anno|ar|vuosi|rok|年)$/, 0, 2200],
  ["month", /^(mm?|mo|mon|month|monat|maand|mois|mes|mese|kk|kuukausi|月)$/, 1, 12],
  ["day", /^(dd?|dy|da|day|tag|dag|jour|dia|giorno|pv|paiva|日)$/, 1, 31],
  ["dayOfYear", /^(doy|jday|day|julian)$/, 1, 366],
  ["hour", /^(hh?|hr|hour|stunde|uur|heure|hora|ora|time|時)$/, 0, 24],
  ["minute", /^(mm|mi|mn|min|minute|minuto|minuut|分)$/, 0, 60],
  ["second", /^(ss|sec|second)$/, 0, 60],
];
const COUNTS: [part: TimePart, min: number, max: number][] = [
  ["epochSeconds", 1e8, 4.2e9],
  ["epochMilliseconds", 1e11, 4.2e12],
  ["spreadsheetDays", 20_000, 60_000],
];

function isDate(cell: TableCell): boolean {
  const date = parseDate(String(cell));
  return date !== undefined && (!date.order || !Number.isNaN(placeDate(date, date.order)));
}

/** The text of a time of day, which in a column of numbers has lost its leading zeros. */
export const writeClock = (cell: TableCell): string =>
  typeof cell === "number" ? String(cell).padStart(4, "0") : String(cell);

function lieBetween(cells: TableCell[], min: number, max: number): boolean {
  return cells.every((cell) => typeof cell === "number" && cell >= min && cell <= max);
}

/** Spreadsheets add a midnight to dates that have no time. */
function hasTimeOfDay(cell: TableCell): boolean {
  const clock = parseDate(String(cell))?.clock;
  return clock !== undefined && (clock.time > 0 || clock.offset !== undefined);
}

function findNamedPart(word: string, cells: TableCell[], taken: TimeColumns): TimePart | undefined {
  // "mm" is the month before the hour, and the minute after it.
  const isOpen = (part: TimePart): boolean => {
    if (part === "minute") return taken.hour !== undefined && !taken.minute;
    return !taken[part] && !(word === "mm" && taken.hour);
  };
  return PARTS.find(
    ([part, names, min, max]) => names.test(word) && isOpen(part) && lieBetween(cells, min, max),
  )?.[0];
}

function classifyColumn(
  name: string,
  cells: TableCell[],
  taken: TimeColumns,
  isGiven: boolean,
): TimePart | undefined {
  const words = splitWords(name.slice(0, 200).replace(/end of (the )?(interval|period)/i, ""));
  const isOfEvent = hasTerm(words, GUST, OTHER_EVENT) || (words.length > 1 && words.includes("min"));
  if (!cells.length || (isOfEvent && !isGiven)) return undefined;
  const isNamed = isGiven || hasTerm(words, TIME_WORD);
  if ((isNamed || typeof cells[0] === "string") && holdMostly(cells, isDate)) {
    return cells.some(hasTimeOfDay) ? "dateTime" : "date";
  }
  const count = isNamed && COUNTS.find(([, min, max]) => lieBetween(cells, min, max));
  if (count) return count[0];
  const ownWords = words.filter((word) => !/^(parent|local|lst|utc|gmt|\d+)$/.test(word));
  const part = ownWords.length === 1 && findNamedPart(ownWords[0], cells, taken);
  if (part) return part;
  const isNamedClock = isGiven || hasTerm(words, CLOCK_NAME);
  const isClock = (cell: TableCell): boolean =>
    (isNamedClock || /^\d\d?:\d\d/.test(String(cell))) && parseClock(writeClock(cell)) !== undefined;
  return holdMostly(cells, isClock) ? "clock" : undefined;
}

/** Every way to put a row's time together from these columns, the finest and surest first. */
export function findTimeColumns(
  sample: TableRow[],
  columns: readonly string[],
  areGiven: boolean,
  readLabel: (name: string) => string,
): TimeColumns[] {
  const parts: TimeColumns = {};
  const wholes: TimeColumns[] = [];
  const listCells = (name: string): TableCell[] =>
    sample.map((row) => row[name]).filter((cell) => cell != null);
  let followsDate = false;
  for (const [index, name] of columns.entries()) {
    const cells = listCells(name);
    if (cells.length * 2 < sample.length) continue;
    const part = classifyColumn(readLabel(name), cells, parts, areGiven);
    // A time of day far from the date is that of some event, such as the strongest gust.
    const isStrayClock =
      part === "clock" &&
      !areGiven &&
      !followsDate &&
      index > 2 &&
      !holdMostly(listCells(columns[index + 1]), isDate);
    followsDate = part !== undefined;
    if (part === undefined || isStrayClock) continue;
    if (part === "dateTime" || COUNTS.some(([each]) => each === part)) wholes.push({ [part]: name });
    else parts[part] ??= name;
  }

  const { date, year, month, day, dayOfYear, clock, hour, minute, second } = parts;
  let ofDay: TimeColumns | undefined;
  if (date) ofDay = { date };
  else if (year && month && day) ofDay = { year, month, day };
  else if (year && (dayOfYear ?? day) && !month) ofDay = { year, dayOfYear: dayOfYear ?? day };
  if (!ofDay) return wholes;
  if (clock) return [...wholes, { ...ofDay, clock }];
  return [...wholes, hour ? { ...ofDay, hour, ...(minute && { minute }), ...(second && { second }) } : ofDay];
}
