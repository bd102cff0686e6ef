import { DirectionalError } from "../../core/errors.js";
import type { ReadTableOptions } from "../types.js";
import { alignedCutter, cutWords } from "./aligned.js";
import { findDeclaredNames } from "../formats/declaredNames.js";
import { findEpw } from "../formats/epw.js";
import { allRows, findTable, scoreTable, WIND_BONUS, type TablePosition } from "./findTable.js";
import { isUpperHalf, joinHalves, tidyName } from "./header.js";
import { MAX_HEAD, requireWidth } from "./limits.js";
import { endOfLine, readHead, type Cutter, type Place, type TextRecord } from "./records.js";
import { hasRepeats, isRule, isWindHeader, describeRecord, type Shape } from "./shapes.js";

/** How a file's table is laid out. */
export interface Layout {
  cutter: Cutter;
  /** Each column's name and unit as written; "" where it has none. */
  names: string[];
  units: string[];
  /** The row of names. */
  header?: Shape;
  /** The records above the rows, the header among them. */
  above: TextRecord[];
  notes: string[];
  /** Where the rows begin, and the first of them. */
  body: Place;
  sample: (Shape & Pick<TextRecord, "line" | "text">)[];
}

interface Attempt {
  delimiter: string;
  records: TextRecord[];
  shapes: Shape[];
  found: TablePosition;
}

const SPACES = " ";
const DELIMITERS = [",", ";", "\t", "|", SPACES];
// Spaces also separate the words and the times within other files' cells.
const SPACES_PENALTY = 0.4;
const PREVIEW_LINES = 100;
const MIN_ROWS_ABOVE_FOOT = 2;
/** Among aligned columns, a word of the upper row belongs to its own column and at most this many after it. */
const ALIGNED_GROUP_REACH = 2;

function findLine(text: string, line: number): Place {
  let offset = 0;
  for (let i = 1; i < line && offset < text.length; i++) offset = endOfLine(text, offset) + 1;
  if (text.slice(offset, endOfLine(text, offset)).trim()) return { offset, line };
  throw new DirectionalError(
    "invalid-option",
    `headerLine is ${line}, but the file has no text on that line.`,
  );
}

function belowFirstRecord(shapes: Shape[]): TablePosition {
  let start = 1;
  while (shapes[start]?.role === "units") start++;
  const units = Array.from({ length: start - 1 }, (_, i) => i + 1);
  const { end, score } = scoreTable(shapes, shapes[0], start);
  return { names: 0, units, start, end, score: score + 1e-9 * shapes[0].filled };
}

function tryDelimiter(
  text: string,
  from: Place,
  delimiter: string,
  lines: number,
  headerLine?: number | null,
): Attempt {
  const records = readHead(text, from, delimiter === SPACES ? cutWords : delimiter, lines);
  const shapes = records.map(({ cells }) => describeRecord(cells));
  const find = headerLine === undefined ? findTable : headerLine === null ? allRows : belowFirstRecord;
  const found = find(shapes);
  if (delimiter === SPACES) {
    const hasOtherDelimiter = /[,;|]\S|\t/.test(records[found.names]?.text ?? "");
    found.score *= SPACES_PENALTY * (hasOtherDelimiter ? 1 / WIND_BONUS : 1);
  }
  return { delimiter, records, shapes, found };
}

const pickBest = (attempts: Attempt[]): Attempt =>
  attempts.reduce((best, each) => (each.found.score > best.found.score ? each : best));

/** Whether tabs were typed to line the columns up, so that two in a row are no empty cell. */
function padsWithTabs({ delimiter, shapes, found }: Attempt): boolean {
  const header = shapes[found.names];
  const rows = shapes.slice(found.start, found.end).filter(({ role }) => role === "data");
  if (delimiter !== "\t" || !header || rows.some(({ filled }) => filled !== header.filled)) return false;
  return rows.some(({ width }) => width !== header.width) && header.cells[header.width] === undefined;
}

/** Where a report's rows end: at a rule with something else than a row below it. Totals would blur the columns. */
function findFoot(shapes: Shape[], { start, end }: TablePosition): number {
  const isLikeFirst = ({ kinds, filled }: Shape): boolean =>
    kinds[0] === shapes[start].kinds[0] && filled >= shapes[start].filled;
  for (let i = start + MIN_ROWS_ABOVE_FOOT; i + 1 < Math.min(end, shapes.length); i++) {
    if (isRule(shapes[i]) && !isLikeFirst(shapes[i + 1])) return i;
  }
  return end;
}

function buildLayout(chosen: Attempt): Layout {
  const { delimiter, records, shapes, found } = chosen;
  const spaced = delimiter === SPACES;
  const end = findFoot(shapes, found);
  const dataRows = records.filter((_, i) => i >= found.start && i < end && shapes[i].role === "data");
  const header = records[found.names] as TextRecord | undefined;
  for (const { cells, line } of header ? [header, ...dataRows] : dataRows) requireWidth(cells.length, line);
  // A comment's mark before the names takes up a place, but is no column.
  const unmarked = ({ text }: TextRecord): string => text.replace(/^(\s*)#/, "$1 ");
  let cutter: Cutter = delimiter;
  if (padsWithTabs(chosen)) cutter = (line) => line.trim().split(/\t+/);
  if (spaced) {
    const lines = dataRows.map(({ text }) => text).filter((line) => !/^\s*#/.test(line));
    cutter = header ? alignedCutter(unmarked(header), lines) : cutWords;
  }
  const cut = (record: TextRecord): string[] =>
    typeof cutter === "string" ? record.cells : cutter(record.text);
  const readLabels = (record: TextRecord): string[] =>
    cut(spaced ? { ...record, text: unmarked(record) } : record).map(tidyName);

  let names = header ? readLabels(header) : [];
  const { subnames = [] } = found;
  const headerRows = new Set([found.names, ...subnames, ...found.units]);
  if (subnames.length) {
    const lowerRows = subnames.map((i) => readLabels(records[i]));
    const lowerHalves = names.map((_, i) => lowerRows.flatMap((cells) => cells[i] || []).join(" "));
    names = joinHalves(names, lowerHalves);
  }
  const upper = records[found.names - 1] as TextRecord | undefined;
  const isProse = spaced && upper && !/\s\s/.test(upper.text) && !hasRepeats(describeRecord(names));
  if (
    upper &&
    !isProse &&
    !subnames.length &&
    isUpperHalf(describeRecord(readLabels(upper)), describeRecord(names))
  ) {
    names = joinHalves(readLabels(upper), names, spaced ? ALIGNED_GROUP_REACH : Infinity);
    headerRows.add(found.names - 1);
  }
  const unitRows = found.units
    .map((i) => readLabels(records[i]))
    .filter((cells) => !spaced || cells.length === names.length);
  const above = records.slice(0, found.start);
  return {
    cutter,
    names,
    units: names.map((_, i) => unitRows.flatMap((cells) => cells[i] || []).join(" ")),
    header: header && describeRecord(cut(header)),
    above: above.map((record) => ({ ...record, cells: cut(record) })),
    notes: above
      .filter((_, i) => !headerRows.has(i) && shapes[i].role !== "blank")
      .map(({ text }) => text.trim()),
    body: records[found.start] ?? records[records.length - 1].next,
    sample: dataRows.map((record) => ({
      ...describeRecord(cut(record)),
      line: record.line,
      text: record.text,
    })),
  };
}

/** Tries each delimiter on the start of the text, and keeps the one under which a table shows best. */
export function findLayout(text: string, { delimiter, headerLine }: ReadTableOptions): Layout {
  const [hint, declared] = /^"?sep=(.)"?\n/i.exec(text.slice(0, 10)) ?? [];
  const from = headerLine ? findLine(text, headerLine) : { offset: hint?.length ?? 0, line: hint ? 2 : 1 };
  const start = text.slice(from.offset, from.offset + MAX_HEAD.characters);
  const given = delimiter ?? declared;
  const delimiters = given ? [given] : DELIMITERS.filter((each) => each === "," || start.includes(each));
  const previews = delimiters.map((each) => tryDelimiter(text, from, each, PREVIEW_LINES, headerLine));
  if (!previews[0].records.length) throw new DirectionalError("empty-file", "The file is empty.");
  for (const preview of previews) {
    const declared =
      findEpw(preview.records) ?? (headerLine === undefined ? findDeclaredNames(preview.records) : undefined);
    if (!declared) continue;
    const found = { names: -1, units: [], start: declared.start, end: PREVIEW_LINES, score: 0 };
    return { ...buildLayout({ ...preview, found }), names: declared.names, units: declared.units };
  }
  // Most files show their table at a glance, which spares the other delimiters a long look.
  const { delimiter: likeliest, found, shapes } = pickBest(previews);
  const isClear =
    found.names >= 0 && found.end - found.start > PREVIEW_LINES / 2 && isWindHeader(shapes[found.names]);
  const layout = buildLayout(
    pickBest(
      (isClear ? [likeliest] : delimiters).map((each) =>
        tryDelimiter(text, from, each, MAX_HEAD.lines, headerLine),
      ),
    ),
  );
  const skipped = headerLine ? text.slice(0, from.offset).split("\n", MAX_HEAD.lines) : [];
  return { ...layout, notes: [...skipped.map((line) => line.trim()).filter(Boolean), ...layout.notes] };
}
