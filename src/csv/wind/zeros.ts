import { show } from "../../core/validate.js";
import { sampleRows } from "../sampleRows.js";
import type { TableRow } from "../types.js";
import { isCalmWord, isVariableWord } from "../vocabulary/compassPoints.js";
import { findSpeedFactor } from "../vocabulary/speedUnits.js";
import { TENS } from "./angleUnit.js";
import type { ColumnProfile } from "./columnProfile.js";
import type { CodeMeaning } from "./legendCodes.js";

export type ZeroMeaning = Exclude<CodeMeaning, "missing">;

/** What a direction of 0 stands for while the wind blows. */
export interface ZeroFinding {
  meaning: ZeroMeaning;
  reason: string;
  /** Where it differs from row to row: the column that tells. */
  column?: string;
}

/** A table's directions and speeds, as far as they are known before the zeros are. */
export interface Readings {
  rows: readonly TableRow[];
  columns: readonly string[];
  direction: ColumnProfile;
  turn: number;
  /** NaN where there is none. */
  readSpeed(row: TableRow): number;
  speedUnit?: string;
}

/** Variable winds are light: their median speed is at most this share of the others'. */
const MAX_SPEED_RATIO = 0.75;
/** One knot, rounded up, in m/s. */
const MAX_CALM_SPEED = 0.55;

export function interpretZeroLabel(cell: unknown): ZeroMeaning {
  if (typeof cell !== "string" || cell.length > 24 || cell[0] <= "9") return "north";
  if (isVariableWord(cell)) return "variable";
  return isCalmWord(cell) ? "calm" : "north";
}

function findMedian(values: number[]): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1];
}

/** A column that says "Variable" or "Calm" beside the zeros. */
function findByLabels({ columns, rows, direction }: Readings, zeroRows: TableRow[]): ZeroFinding | undefined {
  const searched = sampleRows(zeroRows);
  const others = sampleRows(rows).filter((row) => Number(row[direction.name]) > 0);
  const measureShare = (some: readonly TableRow[], name: string): number =>
    some.filter((row) => interpretZeroLabel(row[name]) !== "north").length / (some.length || 1);
  // A column of weather or of sea states says "Calm" beside any direction.
  const column = columns.find((name) => {
    const texts = new Set(searched.map((row) => row[name]));
    if ([...texts].every((text) => interpretZeroLabel(text) === "north")) return false;
    return measureShare(searched, name) > 4 * measureShare(others, name);
  });
  if (column === undefined) return undefined;
  const meanings = new Set(zeroRows.map((row) => interpretZeroLabel(row[column])));
  const meaning = meanings.has("variable") ? "variable" : "calm";
  const reason = `${show(column)} says that a direction of 0 is ${meaning === "calm" ? "a calm" : "a variable wind"}`;
  return meanings.size > 1
    ? { meaning, reason: `${reason} in some rows.`, column }
    : { meaning, reason: `${reason}.` };
}

/** Where north is written as a full turn, zeros that are far lighter or far more frequent than it are a code. */
function findByContrast(
  { rows, direction, turn, readSpeed, speedUnit }: Readings,
  zeroRows: TableRow[],
): ZeroFinding | undefined {
  const { name, numbers } = direction;
  const values = [...numbers.keys()].filter((value) => value > 0 && value < turn);
  if (!numbers.has(turn) || !values.every(Number.isInteger)) return undefined;
  const listSpeeds = (some: readonly TableRow[]): number[] =>
    some.map(readSpeed).filter((speed) => speed > 0);
  const zeroSpeeds = listSpeeds(zeroRows);
  const northSpeeds = listSpeeds(rows.filter((row) => row?.[name] === turn));
  const usualSpeeds = listSpeeds(sampleRows(rows).filter((row) => Number(row[name]) > 0));
  // A logger that rounds to whole degrees writes a few of both, and one that truncates hardly ever writes 360.
  const isRounded = values.every((value) => value % (turn / TENS) === 0);
  const neighbours = values.filter((value) => Math.min(value, turn - value) <= turn / TENS);
  const usualCount =
    neighbours.reduce((sum, value) => sum + numbers.get(value)!, 0) / (neighbours.length || 1);
  if (northSpeeds.length * 3 < usualCount || zeroSpeeds.length < (isRounded ? 1 : 10)) return undefined;
  // A handful among hundreds of norths does not stand out, except in tens, where the code is the WMO's.
  if (turn !== TENS && zeroSpeeds.length * 10 < northSpeeds.length) return undefined;

  const median = findMedian(zeroSpeeds);
  const areLight = [northSpeeds, usualSpeeds].every(
    (speeds) => median <= MAX_SPEED_RATIO * findMedian(speeds),
  );
  const areMany = zeroSpeeds.length >= 10 && zeroSpeeds.length > 4 * Math.max(northSpeeds.length, usualCount);
  if (!areLight && !areMany) return undefined;
  // In the WMO's code for tens of degrees, 00 is a calm and 99 a variable wind.
  const isCalm =
    turn === TENS || median * (findSpeedFactor(speedUnit, "m/s") || MAX_CALM_SPEED) <= MAX_CALM_SPEED;
  return {
    meaning: isCalm ? "calm" : "variable",
    reason: `North is written as ${turn}, and rows with a direction of 0 ${areLight ? "have far lower speeds" : "are far more frequent"}, so they are taken as ${isCalm ? "calms" : "variable winds"}.`,
  };
}

/** In the WMO's code for tens of degrees, 00 is a calm. A short file may have no north to compare it with. */
function findInTens({ turn, readSpeed, speedUnit }: Readings, moving: TableRow[]): ZeroFinding | undefined {
  if (turn !== TENS || !moving.length) return undefined;
  const factor = findSpeedFactor(speedUnit, "m/s") || 1;
  if (moving.some((row) => readSpeed(row) * factor > MAX_CALM_SPEED)) return undefined;
  return {
    meaning: "calm",
    reason:
      "The directions are in tens, and no row with a 0 has more than a knot, so these are taken as calms.",
  };
}

/** Undefined if no row that is not calm has a direction of 0. */
export function interpretZeros(readings: Readings, inLegend?: CodeMeaning): ZeroFinding | undefined {
  const { rows, direction, readSpeed } = readings;
  if (!direction.numbers.has(0)) return undefined;
  const zeroRows = rows.filter((row) => row?.[direction.name] === 0 && readSpeed(row) !== 0);
  if (!zeroRows.length) return undefined;
  if (inLegend) {
    return {
      meaning: inLegend === "missing" ? "variable" : inLegend,
      reason: `The file's legend says that 0 means ${inLegend}.`,
    };
  }
  const moving = zeroRows.filter((row) => readSpeed(row) > 0);
  return (
    findByLabels(readings, moving.length ? moving : zeroRows) ??
    findByContrast(readings, zeroRows) ??
    findInTens(readings, moving) ?? {
      meaning: "north",
      reason: "Nothing in the file suggests that 0 is a code, so it is north.",
    }
  );
}
