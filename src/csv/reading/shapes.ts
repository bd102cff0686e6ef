import { isCompassWord } from "../vocabulary/compassPoints.js";
import { namesFlow } from "../vocabulary/names.js";
import { isUnit, isWindUnit, splitMeasure } from "../vocabulary/units.js";

/** What a cell looks like. A "reading" is an observation in words: "NNW", "Calm", "12 mph". */
export type Kind = "empty" | "number" | "time" | "marker" | "reading" | "text";

/** What a record looks like. */
export interface Shape {
  /** Trimmed. */
  cells: string[];
  kinds: Kind[];
  /** The number of cells up to the last that is not empty. */
  width: number;
  filled: number;
  /** How many cells are numbers, times or readings. */
  values: number;
  /** "blank" takes in rules drawn with dashes; "labels" are names or prose. */
  role: "blank" | "data" | "units" | "labels";
  /** Kept by `isWindHeader` once it is known. */
  wind?: boolean;
}

const NUMBER = /^[+\-−]?(\d+([.,'\u00a0\u202f]\d{3})*([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const TIME =
  /^(\d{8}[:T_]\d{4,6}|\d{1,4}[-/.:]\d\d?[-/.:\d]*|\d\d?[- ][a-z]{3,9}[- ]\d{2,4}|[a-z]{3,9} \d\d?,? \d{4})([T ] ?[\d:.+-]+)? ?([ap]m?|Z|UTC|GMT)?$/i;
const MARKER =
  /^([-–—*/?.]+|xx+|m{1,2}|mq|n\/?[ad]|n\.[ad]\.|nan|null|none|missing|-?inf(inity)?|#[a-z/0]+[!?]?)$/i;
const RULE = /^[-=_+:|* ]*$/;

export function classifyCell(cell: string): Kind {
  if (!cell) return "empty";
  if (cell.length > 40) return "text";
  if (NUMBER.test(cell)) return "number";
  if (TIME.test(cell)) return "time";
  if (MARKER.test(cell)) return "marker";
  return isCompassWord(cell) || splitMeasure(cell) ? "reading" : "text";
}

export const isValue = (kind: Kind | undefined): boolean =>
  kind === "number" || kind === "time" || kind === "reading";

function classifyRecord(cells: string[], count: Record<Kind, number>): Shape["role"] {
  const filled = cells.length - count.empty;
  if (!filled) return "blank";
  if (count.time || count.number > filled / 4) return "data";
  if (
    !count.number &&
    cells.every((cell) => RULE.test(cell)) &&
    cells.some((cell) => cell.length > 3 || cell === "-")
  )
    return "blank";
  const units = cells.filter(isUnit).length;
  if (units && (units + count.marker) * 2 > filled && units > count.number) return "units";
  if (count.number) return "data";
  if (cells.some(isWindUnit)) return "units";
  return count.text * 2 > filled ? "labels" : "data";
}

export function describeRecord(rawCells: readonly string[]): Shape {
  const cells = rawCells.map((cell) => cell.trim());
  const kinds = cells.map(classifyCell);
  const count = { empty: 0, number: 0, time: 0, marker: 0, reading: 0, text: 0 };
  for (const kind of kinds) count[kind]++;
  let width = cells.length;
  while (width && !cells[width - 1]) width--;
  const values = count.number + count.time + count.reading;
  return {
    cells,
    kinds,
    width,
    filled: cells.length - count.empty,
    values,
    role: classifyRecord(cells, count),
  };
}

/** Whether a record is a line drawn across the table. Short runs of dashes may be missing values. */
export const isRule = ({ role, cells }: Shape): boolean =>
  role === "blank" && cells.some((cell) => cell.length > 6);

/** Whether a record names both halves of a wind. */
export const isWindHeader = (shape: Shape): boolean => (shape.wind ??= namesFlow(shape.cells));

/** Whether a record has the same text in two cells. */
export const hasRepeats = ({ cells, filled }: Shape): boolean => new Set(cells.filter(Boolean)).size < filled;

/** For each column, whether it holds values more often than text. */
export function valueColumns(rows: readonly Shape[]): boolean[] {
  const lead: number[] = [];
  for (const { kinds } of rows) {
    kinds.forEach((kind, i) => (lead[i] = (lead[i] ?? 0) + (isValue(kind) ? 1 : kind === "text" ? -1 : 0)));
  }
  return lead.map((count) => count > 0);
}
