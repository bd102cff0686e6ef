import { NUMBERED_COLUMN } from "../legends.js";
import type { TextRecord } from "../reading/records.js";

/** The index of a table's first row, and its columns. */
export interface Declaration {
  start: number;
  names: string[];
  units: string[];
}

const DECLARATION = /^[#\s]*(?:fields|columns)\s*[=:]\s*(.+)/i;

const findFirstRow = (records: TextRecord[], after: number): number =>
  records.findIndex(({ text }, i) => i > after && /^\s*-?\d/.test(text));

/** A legend that explains each column by its position stands in place of a header, so none of its lines is one. */
function findBelowNumberedLegend(records: TextRecord[]): Declaration | undefined {
  const numbers = records.map(({ text }) => Number(NUMBERED_COLUMN.exec(text)?.[1] ?? 0));
  const count = Math.max(...numbers);
  const last = numbers.indexOf(count);
  const start = findFirstRow(records, last);
  if (count < 2 || records[start]?.cells.length !== count) return undefined;
  // Among spaces, a comment's mark makes one more cell.
  const isHeader = ({ text, cells }: TextRecord): boolean =>
    /\p{L}/u.test(text) && [count, count + 1].includes(cells.length);
  return records.slice(last + 1, start).some(isHeader) ? undefined : { start, names: [], units: [] };
}

/** Finds the columns that a file declares above its rows, as in "fields = timestamp VW DW", or in a numbered legend. */
export function findDeclaredNames(records: TextRecord[]): Declaration | undefined {
  const place = records.findIndex(({ text }) => DECLARATION.test(text));
  if (place < 0) return findBelowNumberedLegend(records);
  const names = DECLARATION.exec(records[place].text)![1]
    .trim()
    .split(/\s*[,;\t]\s*|\s+/);
  const start = findFirstRow(records, place);
  // A file that also has an ordinary header, right above its rows, is read by that.
  const hasHeader = start - 1 > place && records[start - 1].cells.length === names.length;
  if (names.length < 2 || records[start]?.cells.length !== names.length || hasHeader) return undefined;
  return { start, names, units: [] };
}
