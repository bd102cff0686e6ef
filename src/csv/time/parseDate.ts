import { DAY, HOUR, MINUTE, parseOffset } from "../../core/observations/parseTime.js";
import { fold } from "../vocabulary/fold.js";

/** Which part comes first in a date such as 01/02/24. */
export type DateOrder = "day-first" | "month-first" | "year-first";

/** A time of day in milliseconds, and how far that clock is ahead of UTC if the text says. */
export interface Clock {
  time: number;
  offset?: number;
}

/** A date as it is written, with the time of day if it has one. */
export interface WrittenDate {
  /** Its three numbers from the left. */
  parts: number[];
  /** Undefined where the text alone does not show it. */
  order?: DateOrder;
  clock?: Clock;
}

const MONTHS = [
  /^(ja|ene|gen)/,
  /^f/,
  /^(mar|mrt)/,
  /^a[pbv]r/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^a[ugo]/,
  /^se/,
  /^(o[ckut]t)/,
  /^nov/,
  /^d[ei][czs]/,
];
const COMPACT = /^((?:1[89]|2[01])\d\d)(\d\d)(\d\d)(?:[T:_ ]? ?(\d\d.*))?$/;
const NUMERIC = /^(\d{1,4})[-/.年 ] ?(\d\d?)[-/.月 ] ?(\d{4}|\d\d?)日?(?:(?:T|[,_:]? ?-? ?)(?<!\d)(\d.*))?$/;
const DAY_AND_NAME =
  /^(?:\p{L}+,? )?(\d\d?)\.?[-/ ]?(\p{L}{3,10})\.?[-/ ]?(\d{4}|\d\d)(?:[,:]? ?(?<!\d)(\d.*))?$/u;
const NAME_AND_DAY = /^(?:\p{L}+,? )?(\p{L}{3,10})\.? (\d\d?),? (\d{4})(?:,? (\d.*))?$/u;
const CLOCK =
  /^(\d\d?)(?:[:h.]?([0-5]\d)(?:[:.]?([0-5]\d(?:[.,]\d+)?))?)?\s?(?:([ap])\.?(?:m\.?)?(?![a-z]))?\s?(.*)$/i;
const MAX_LENGTH = 60;

/** Reads "7:30", "07:30:15 pm", "0730 UTC" or "07:30+01:00". A zone's letters, such as "CET", are passed over. */
export function parseClock(text: string): Clock | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, hour, minute = "0", second = "0", halfOfDay, zone] = match;
  const hours = halfOfDay ? (Number(hour) % 12) + (/p/i.test(halfOfDay) ? 12 : 0) : Number(hour);
  const time = hours * HOUR + Number(minute) * MINUTE + Math.round(Number(second.replace(",", ".")) * 1000);
  // "+0000 UTC" says it twice.
  const offset = zone ? parseOffset(zone.replace(/(?<=\d) [A-Z]+$/, "")) : NaN;
  if (time > DAY || (Number.isNaN(offset) && !/^([A-Z]{2,5}|Uhr)?$/.test(zone))) return undefined;
  return Number.isNaN(offset) ? { time } : { time, offset };
}

function readMonthName(name: string): number {
  const folded = fold(name);
  return MONTHS.findIndex((pattern) => pattern.test(folded)) + 1;
}

function splitDate(text: string): (Omit<WrittenDate, "clock"> & { rest?: string }) | undefined {
  const numeric = NUMERIC.exec(text) ?? COMPACT.exec(text);
  if (numeric) {
    const [, first, second, third, rest] = numeric;
    return { parts: [+first, +second, +third], order: first.length === 4 ? "year-first" : undefined, rest };
  }
  const dayFirst = DAY_AND_NAME.exec(text);
  if (dayFirst) {
    const [, day, month, year, rest] = dayFirst;
    return { parts: [+day, readMonthName(month), +year], order: "day-first", rest };
  }
  const [, month, day, year, rest] = NAME_AND_DAY.exec(text) ?? [];
  return month ? { parts: [readMonthName(month), +day, +year], order: "month-first", rest } : undefined;
}

/** Reads a date in numbers or with its month's name, and the time of day after it. */
export function parseDate(text: string): WrittenDate | undefined {
  const date = text.length <= MAX_LENGTH ? splitDate(text) : undefined;
  if (!date) return undefined;
  const { parts, order, rest } = date;
  if (rest === undefined) return { parts, order };
  const clock = parseClock(rest);
  return clock && { parts, order, clock };
}

/** The start of a day as if in UTC; NaN if there is no such day. Years of two digits lie between 1950 and 2049. */
export function findStartOfDay(year: number, month: number, day: number): number {
  const century = year < 50 ? 2000 : 1900;
  const fullYear = year < 100 ? century + year : year;
  const start = Date.UTC(fullYear, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || start < Date.UTC(fullYear, month, 1));
  return exists && fullYear >= 1000 ? start : NaN;
}

export function placeDate({ parts: [first, second, third] }: WrittenDate, order: DateOrder): number {
  if (order === "year-first") return findStartOfDay(first, second, third);
  return order === "day-first" ? findStartOfDay(third, second, first) : findStartOfDay(third, first, second);
}
