import { DirectionalError, type Warning } from "../../core/errors.js";
import { show } from "../../core/validate.js";
import { MAX_HEAD } from "../reading/limits.js";
import { readCell, type NumberStyle } from "../reading/numbers.js";
import type { FileTable, TableCell } from "../types.js";
import { MEDIA } from "../vocabulary/meaning.js";
import { namesFlow } from "../vocabulary/names.js";
import { fillRows, liftUnitColumns, type SparseRow } from "./buildTable.js";
import { extractLegends } from "./jsonLegends.js";
import {
  findRecords,
  isObject,
  isPlain,
  joinKeys,
  type JsonContents,
  type JsonObject,
  type RecordList,
} from "./jsonRecords.js";
import { parseJson } from "./parseJson.js";

interface RatedTable {
  path: string;
  lists: RecordList[];
  records: JsonObject[];
  rating: number;
}

const TEXT_NUMBERS: NumberStyle = { decimal: ".", other: "unknown", lenient: true };
const SAMPLE_RECORDS = 200;
const MAX_TABLES = 200;

function toCell(value: unknown): TableCell {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "string") return readCell(value, TEXT_NUMBERS);
  if (Array.isArray(value) && value.length === 1) return toCell(value[0]);
  return value == null ? null : JSON.stringify(value);
}

/** Puts a record's fields into a row, nested ones as "wind.speed". `{ value, unit }` makes "speed" and "speed unit". */
function flatten(record: JsonObject, row: SparseRow, keepsLists: boolean, path: string = ""): SparseRow {
  const isMeasure =
    path !== "" &&
    Object.hasOwn(record, "value") &&
    !Object.keys(record).some((key) => /^(parameter|element|variable)/i.test(key));
  for (const [key, value] of Object.entries(record)) {
    let name = joinKeys(path, key);
    if (isMeasure && key === "value") name = path;
    if (isMeasure && /^(units?(_?code)?|uom)$/i.test(key)) name = `${path} unit`;
    if (isObject(value)) flatten(value, row, keepsLists, name);
    else if (keepsLists || isPlain(value)) row.set(name, toCell(value));
  }
  return row;
}

/** 2 if some records name a wind, in their keys, their legends or their variables; 1 for waves or a current; else 0. */
function rateRecords(records: JsonObject[], legends: Map<string, string>): number {
  const names = new Set<string>();
  for (const record of records) {
    const cells = flatten(record, new Map(), false);
    const hasValue = [...cells.values()].some((cell) => typeof cell === "number");
    for (const [name, cell] of cells) {
      names.add(name).add(legends.get(name) ?? name);
      if (hasValue && typeof cell === "string" && /^\D/.test(cell)) names.add(cell);
    }
  }
  const sample = [...names].slice(0, MAX_HEAD.lines);
  return namesFlow(sample) ? 2 : Number(namesFlow(sample, MEDIA));
}

/** Says which other table of winds, beside the chosen one and neither in it nor around it, is not read. */
function warnOfOthers([chosen, ...others]: RatedTable[]): Warning[] {
  const splitPath = ({ path }: RatedTable): string[] => path.replace("[]", "").split(".").filter(Boolean);
  const own = splitPath(chosen);
  const left = others.filter(
    (other) =>
      other.rating === chosen.rating &&
      other.records.length > 1 &&
      splitPath(other).some((key, i) => i < own.length && key !== own[i]),
  );
  if (!left.length) return [];
  const describe = (table: RatedTable): string =>
    `${table.records.length} rows under ${show(splitPath(table).join("."))}`;
  const more = left.length > 1 ? `, and ${left.length - 1} more such tables,` : "";
  const message = `The ${describe(chosen)} were read. The ${describe(left[0])}${more} were left out; pass only that part of the JSON to read them.`;
  return [{ code: "second-table", message }];
}

/** The largest table among those that name a wind, or else the largest. A lone object is a table of one row. */
function chooseTable(
  root: unknown,
  { tables }: JsonContents,
  legends: Map<string, string>,
  warnings: Warning[],
): Pick<RatedTable, "path" | "lists"> | undefined {
  const rated = Array.from(tables, ([path, lists]) => ({
    path,
    lists,
    records: lists.flatMap(({ records }) => records),
  }))
    .sort((a, b) => b.records.length - a.records.length)
    .slice(0, MAX_TABLES)
    .map((table) => ({ ...table, rating: rateRecords(table.records.slice(0, SAMPLE_RECORDS), legends) }));
  const [best] = rated.sort((a, b) => b.rating - a.rating);
  if (best?.rating) warnings.push(...warnOfOthers(rated));
  if (!isObject(root) || (best && best.rating > 0)) return best;
  const fields = Object.fromEntries(Object.entries(root).filter(([key]) => !/units$/i.test(key)));
  return !best || rateRecords([fields], legends) > 0
    ? { path: "", lists: [{ records: [fields], context: [] }] }
    : best;
}

function findUnits(columns: string[], path: string, { units }: JsonContents): Record<string, string> {
  const sources = [...units].slice(0, MAX_TABLES);
  const entries = columns.flatMap((name) => {
    const keys = `${path}.${name}`.split(".");
    const field = keys.at(-1)!;
    // "hourly_units" speaks for "hourly" before any other does.
    const own = sources.filter(([key]) => keys.includes(key.replace(/_?units$/i, "")));
    for (const [, source] of [...own, ...sources]) {
      // "wind_speed" also gives the unit of "wind_speed_set_1".
      const unit = source[field] ?? source[field.replace(/_set_\w+$/, "")];
      if (typeof unit === "string") return [[name, unit]];
    }
    return [];
  });
  return Object.fromEntries(entries);
}

/** The fields outside the table, as lines such as "timezone: GMT". */
function listNotes(root: unknown): string[] {
  const outer = Array.isArray(root) ? undefined : root;
  if (!isObject(outer)) return [];
  const fields = [...flatten(outer, new Map(), false)].filter(([name]) => !/\.\d/.test(name));
  return fields.slice(0, MAX_HEAD.lines).map(([name, cell]) => `${name}: ${cell}`);
}

/** Reads the table in a JSON text, or in lines of JSON. */
export function readJson(text: string): FileTable {
  const warnings: Warning[] = [];
  const root = parseJson(text, warnings);
  const contents = findRecords(root);
  const legends = extractLegends(contents);
  const chosen = chooseTable(root, contents, legends, warnings);
  if (!chosen) throw new DirectionalError("empty-file", "The JSON holds no rows.");
  const sparseRows = chosen.lists.flatMap(({ records, context }) =>
    records.map((record) => {
      const row = flatten(record, new Map(), true);
      for (const [key, value] of context) {
        const name = joinKeys("", key);
        row.set(row.has(name) ? `parent.${name}` : name, toCell(value));
      }
      return row;
    }),
  );
  const { rows, columns } = fillRows(sparseRows);
  const units = findUnits(columns, chosen.path, contents);
  const notes = [...Array.from(legends, (entry) => entry.join(": ")), ...listNotes(root)];
  return liftUnitColumns({ rows, columns, warnings, units, notes: notes.slice(0, MAX_HEAD.lines) });
}
