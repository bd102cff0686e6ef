import { show } from "../../core/validate.js";
import { VARIABLE_MARKER } from "../formats/packedWind.js";
import type { TableCell } from "../types.js";
import { inferLetterO, readBearing } from "../vocabulary/compassPoints.js";
import { isSentinel } from "../vocabulary/sentinels.js";
import { createChannel, explain } from "./channel.js";
import type { ColumnProfile } from "./columnProfile.js";
import type { Directions } from "./directions.js";
import { readLegendCodes } from "./legendCodes.js";
import type { Finding, WindColumnsOptions } from "./types.js";

const NUMBERED_NAME = /(?<![\d.-])(\d+) ?[=:] ?(\p{L}+(?:-\p{L}+)*)/gu;
const POINT_COUNTS = [4, 8, 16, 32];
/** The 32 points counted from 1, with north twice. Larger numbers are tens of degrees, or degrees. */
const MAX_NUMBER = 33;

/** The bearings of the numbers to which a legend gives compass points: "1 = N, 2 = NE". */
function readExamples(legend: string): Map<number, number> {
  const statements = [...legend.matchAll(NUMBERED_NAME)];
  const letterO = inferLetterO(statements.map(([, , name]) => name));
  if (!letterO) return new Map();
  return new Map(
    statements
      .map(([, number, name]) => [Number(number), readBearing(name, letterO === "w" ? "w" : "e")] as const)
      .filter(([, bearing]) => bearing >= 0),
  );
}

/** Adds the numbers that a legend leaves out, where its examples count clockwise in even steps from north. */
function completeNumbering(examples: Map<number, number>): Map<number, number> {
  for (const count of POINT_COUNTS) {
    for (const north of [0, 1]) {
      const findBearing = (number: number): number => (((number - north) * 360) / count) % 360;
      if (![...examples].every(([number, bearing]) => findBearing(number) === bearing)) continue;
      const numbers = Array.from({ length: count }, (_, i) => i + 1);
      return new Map([...examples, ...numbers.map((number) => [number, findBearing(number)] as const)]);
    }
  }
  return examples;
}

/** Reads directions that are numbered compass points; undefined unless the column's legend explains its numbers. */
export function readNumberedPoints(
  { name, labels, numbers }: ColumnProfile,
  zeroMeans: WindColumnsOptions["zeroMeans"],
): (Directions & Finding<"unit">) | undefined {
  const legend = labels.join("; ");
  const examples = readExamples(legend);
  if (new Set(examples.values()).size < 2 || Math.max(...examples.keys()) > MAX_NUMBER) return undefined;

  const meanings = { north: 0, calm: "calm", variable: VARIABLE_MARKER, missing: null };
  const directions = new Map<TableCell, TableCell>([[0, VARIABLE_MARKER], ...completeNumbering(examples)]);
  for (const [code, meaning] of readLegendCodes(legend)) {
    if (!examples.has(code)) directions.set(code, meanings[meaning]);
  }
  if (zeroMeans) directions.set(0, meanings[zeroMeans]);
  const isExplained = (number: number): boolean => directions.has(number) || isSentinel(number);
  if (!numbers.size || ![...numbers.keys()].every(isExplained)) return undefined;

  const reason = `The legend says that the numbers in ${show(name)} are compass points, so they are converted to degrees.`;
  return {
    direction: createChannel([name], (row) => directions.get(row[name]) ?? null),
    unit: "degrees",
    markers: [],
    variableMarkers: [VARIABLE_MARKER],
    explanation: { unit: explain(reason) },
  };
}
