import { DirectionalError } from "../../core/errors.js";
import { compassNames, compassReader } from "../../core/observations/compass.js";
import { turnLength, type Unit } from "../../core/observations/units.js";
import { show } from "../../core/validate.js";
import { classifyCell } from "../reading/shapes.js";
import { findAlphabet } from "../vocabulary/compassAlphabets.js";
import { inferLetterO, inferLetterOFromName, readBearing } from "../vocabulary/compassPoints.js";
import { convertCell, createChannel, needsConverting } from "./channel.js";
import type { ColumnProfile } from "./columnProfile.js";
import type { WindColumns } from "./types.js";

const MAX_POINT_LENGTH = 17;
/** A column of compass points may hold this many different numbers, such as 0 and -999. */
const MAX_MARKERS = 2;

/** A rose of only those points that happen to look English would be wrong. */
function refuseUnknownPoints({ name, texts }: ColumnProfile, known: number): void {
  const unknown = texts.filter((text) => /^\p{L}{1,4}$/u.test(text) && classifyCell(text) === "text");
  if (unknown.length < 3 || unknown.length * 2 < known) return;
  throw new DirectionalError(
    "ambiguous-file",
    `${show(name)} has compass points that are not known, such as ${show(unknown[0])} and ${show(unknown[1])}. ` +
      "Set compassPoints to the names clockwise from north.",
  );
}

/** Reads the column's compass points, whichever language they are in. */
function createPointReader(column: ColumnProfile): (text: string) => number {
  const { name, texts, numbers } = column;
  // Among degrees, a few unknown words are flags.
  if (numbers.size <= MAX_MARKERS) {
    const usual = texts.filter((text) => readBearing(text, "e") >= 0).length;
    const inOtherAlphabet = findAlphabet(name, texts, usual);
    if (inOtherAlphabet) return inOtherAlphabet;
    refuseUnknownPoints(column, usual);
  }
  const letterO = inferLetterO(texts) ?? inferLetterOFromName(name);
  if (!letterO) {
    throw new DirectionalError(
      "ambiguous-file",
      `In ${show(name)}, the letter O may stand for east (Ost) or west (ouest). ` +
        'Set compassPoints to the names clockwise from north, such as ["N", "NO", "O", "SO", "S", "SW", "W", "NW"].',
    );
  }
  const bearings = new Map(texts.map((text) => [text, readBearing(text, letterO === "w" ? "w" : "e")]));
  // A lone V or L is a flag ("variable", "light") unless other points have that letter.
  for (const flag of ["V", "L", "Z"]) {
    const isInOtherPoints = texts.some(
      (text) => text !== flag && text.includes(flag) && bearings.get(text)! >= 0,
    );
    if (!isInOtherPoints && !inferLetterOFromName(name)) bearings.delete(flag);
  }
  return (text) => bearings.get(text) ?? NaN;
}

/** The column's name wherever the core can read its cells, if need be with `compassPoints`; else a function. */
export function createCompassChannel(
  column: ColumnProfile,
  unit: Unit,
  given?: readonly string[],
): Pick<WindColumns, "direction" | "compassPoints"> {
  const { name, texts } = column;
  const readPoint = given ? compassReader(given) : createPointReader(column);
  const points = texts.filter((text) => readPoint(text) >= 0);
  const readEnglish = compassReader();
  let compassPoints = given;
  if (!given && points.some((text) => readEnglish(text) !== readPoint(text))) {
    compassPoints = compassNames(16).map(
      (english, i) => points.find((text) => readPoint(text) === i * 22.5) ?? english,
    );
  }
  const readInCore = compassReader(compassPoints);
  // Charts label their axes with compassPoints, and a whole phrase is too long for that.
  const isPhrase = (text: string): boolean => !given && text.length > MAX_POINT_LENGTH && text.includes(" ");
  const isReadable = (text: string): boolean =>
    unit === "degrees" && readInCore(text) === readPoint(text) && !isPhrase(text);
  if (points.every(isReadable) && !texts.some(needsConverting)) {
    return { direction: name, ...(compassPoints && { compassPoints }) };
  }
  const turn = turnLength(unit);
  return {
    direction: createChannel([name], (row) => {
      const cell = row[name];
      const bearing = typeof cell === "string" ? readPoint(cell) : NaN;
      return bearing >= 0 ? (bearing * turn) / 360 : convertCell(cell);
    }),
  };
}
