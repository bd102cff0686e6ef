import { MAX_LABEL_LENGTH, readLegends, type Description } from "../legends.js";
import type { TableCell, TableRow, WindTable } from "../types.js";
import { isPointInOtherAlphabet } from "../vocabulary/compassAlphabets.js";
import { isCalmWord, isCompassWord } from "../vocabulary/compassPoints.js";
import { splitWords } from "../vocabulary/fold.js";
import { interpretLegend } from "../vocabulary/legendText.js";
import { BARE, CERTAIN, WEAK, type Meaning } from "../vocabulary/meaning.js";
import { interpretName } from "../vocabulary/names.js";
import { isSentinel } from "../vocabulary/sentinels.js";
import { DIRECTION, hasTerm, SPEED, WIND } from "../vocabulary/terms.js";
import { findAngleUnitName, findSpeedUnitName, splitMeasure } from "../vocabulary/units.js";

/** A column that may hold one half of the wind. */
export interface Candidate extends Meaning {
  name: string;
  index: number;
  /** What shows its role. */
  evidence: "name" | "legend" | "cells" | "option";
  /** The share of the rows in which it has a reading. */
  coverage: number;
  /** Whether its readings are compass points, which are coarser than degrees. */
  holdsPoints?: boolean;
  /** Whether an adjacent column holds compass points. */
  isBesidePoints?: boolean;
  /** Whether its unit or its readings are those of a direction, whatever its name. */
  looksAngular?: boolean;
  /** Whether a direction may be either the mean wind's or a gust's. */
  mayBeGust?: boolean;
  /** Its unit row and legend. */
  description: Description;
}

export const isComponent = ({ role }: Candidate): boolean => role === "u" || role === "v";

type Interpretation = Meaning & Pick<Candidate, "evidence">;

const INITIAL_OF_SPEED: Interpretation = {
  role: "speed",
  certainty: WEAK,
  gust: false,
  qualifiers: [],
  evidence: "name",
};

// "27008KT" and "270,1,N,0046,1" only begin with a number.
const PACKED = /^\d{5}(G\d+)?[A-Z]{2}|^\d+,\w,/;
const MAX_DIRECTION = 720;
const MAX_READING = 9000;
// Remarks among the readings count for less than impossible numbers.
const TEXT_WEIGHT = 0.2;

/** Counts the cells that could be readings in a role, and those that could not. Markers are neither. */
function countReadings(
  cells: TableCell[],
  role: Meaning["role"],
  largest: number,
): { fitting: number; foreign: number } {
  let fitting = 0;
  let foreign = 0;
  for (const cell of cells) {
    const number =
      typeof cell === "string" ? (splitMeasure(cell)?.value ?? parseFloat(cell)) : Number(cell ?? NaN);
    if (typeof cell === "string" && PACKED.test(cell)) foreign++;
    else if (Number.isFinite(number) && !/\d[-/:]\d/.test(String(cell))) {
      const isPossible = Math.abs(number) <= largest && (role !== "speed" || number >= 0);
      const isMarker = isSentinel(number) && (number <= -99 || number >= (role === "direction" ? 360 : 99));
      if (isPossible && !isMarker) fitting++;
      else if (!isSentinel(number)) foreign++;
    } else if (typeof cell === "string") {
      if (role === "direction" ? isCompassWord(cell) || isPointInOtherAlphabet(cell) : isCalmWord(cell))
        fitting++;
      else if (cell.length > 4 && /[\p{L}\d]/u.test(cell)) foreign += TEXT_WEIGHT;
    }
  }
  return { fitting, foreign };
}

/** The legend outranks the name, unless the name spells the wind out. */
function interpretColumn(name: string, { unit, legend }: Description): Interpretation | undefined {
  const meaning = interpretName(name, unit);
  const named: Interpretation | undefined = meaning && { ...meaning, evidence: "name" };
  const isClear = named !== undefined && named.certainty > WEAK;
  if (isClear && !legend) return named;
  const explained = interpretLegend(`${legend} ${unit}`);
  if (explained === undefined) return named;

  const words = splitWords(name.slice(0, MAX_LABEL_LENGTH));
  const isSpelledOut = isClear && hasTerm(words, WIND) && hasTerm(words, DIRECTION, SPEED);
  if (explained === "other") return isSpelledOut ? named : undefined;
  // A legend may mention the other half of the wind first.
  if (isClear && named.role !== explained.role) return named;
  if (isSpelledOut) return { ...named, towards: named.towards ?? explained.towards };
  return {
    qualifiers: [],
    ...named,
    ...explained,
    gust: explained.gust || (named?.gust ?? false),
    towards: explained.towards ?? named?.towards,
    certainty: CERTAIN,
    evidence: named?.role === explained.role ? "name" : "legend",
  };
}

/** A column called "Wind" is whichever half its cells are, and compass points are never a speed. */
function correctByCells(
  meaning: Interpretation,
  name: string,
  texts: string[],
  holdsPoints: boolean,
): Interpretation {
  if (meaning.role !== "speed" || (meaning.certainty === WEAK && splitWords(name)[0].length <= 3))
    return meaning;
  if (holdsPoints && meaning.certainty !== BARE)
    return { ...meaning, role: "direction", certainty: CERTAIN, evidence: "cells" };
  return meaning.certainty === WEAK && texts.some(findSpeedUnitName)
    ? { ...meaning, certainty: CERTAIN }
    : meaning;
}

function holdCompassPoints(cells: TableCell[]): boolean {
  const points = cells.filter((cell) => typeof cell === "string" && isCompassWord(cell) && !isCalmWord(cell));
  return points.length > cells.filter((cell) => typeof cell === "number").length;
}

function isDayOfMonth(columns: readonly string[], index: number, cells: TableCell[]): boolean {
  return (
    /^dd?$/i.test(columns[index]) &&
    [-1, 1].some((step) => /^(mm?|mo|month)$/i.test(columns[index + step] ?? "")) &&
    cells.every((cell) => Number(cell) <= 31)
  );
}

/** The columns whose names and values both suit a direction, a speed or a component. */
export function findCandidates(table: WindTable, sample: TableRow[]): Candidate[] {
  const describe = readLegends(table);
  return table.columns.flatMap((name, index): Candidate[] => {
    const description = describe(name);
    const interpreted =
      interpretColumn(name, description) ?? (/^s$/i.test(name) ? INITIAL_OF_SPEED : undefined);
    if (!interpreted) return [];
    const cells = sample.map((row) => row[name]);
    if (isDayOfMonth(table.columns, index, cells)) return [];
    const texts = cells.filter((cell) => typeof cell === "string");
    const holdsPoints = holdCompassPoints(cells);
    const isBesidePoints =
      name.length === 1 &&
      [-1, 1].some((step) => holdCompassPoints(sample.map((row) => row[table.columns[index + step]])));
    const meaning = correctByCells(interpreted, name, texts, holdsPoints);
    const mayBeTenths = /0[.,]1|tenth/.test(name + description.unit + description.legend);
    const largest = meaning.role === "direction" && !mayBeTenths ? MAX_DIRECTION : MAX_READING;
    const { fitting, foreign } = countReadings(cells, meaning.role, largest);
    if (foreign > fitting) return [];
    const looksAngular =
      holdsPoints ||
      cells.some((cell) => Number(cell) > 180 && Number(cell) <= 360) ||
      findAngleUnitName(`${name} ${description.unit} ${description.legend}`) !== undefined;
    const coverage = fitting / (sample.length || 1);
    return [{ ...meaning, name, index, holdsPoints, isBesidePoints, looksAngular, description, coverage }];
  });
}
