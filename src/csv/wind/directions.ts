import type { Unit } from "../../core/observations/units.js";
import { VARIABLE_MARKER } from "../formats/packedWind.js";
import type { TableCell, TableRow } from "../types.js";
import { isVariableWord } from "../vocabulary/compassPoints.js";
import { TENS } from "./angleUnit.js";
import { createChannel, explain, explainOption, readChannel } from "./channel.js";
import { createCompassChannel } from "./compassChannel.js";
import { readLegendCodes, type CodeMeaning } from "./legendCodes.js";
import { findDirectionMarkers } from "./markers.js";
import type { Finding, WindColumnsOptions } from "./types.js";
import { interpretZeroLabel, interpretZeros, type Readings, type ZeroFinding } from "./zeros.js";

export type Directions = Finding<"direction" | "compassPoints" | "variableMarkers"> & { markers: number[] };

const ZERO_MEANINGS = ["north", "calm", "variable"];

/** The numbers in a column that are codes rather than directions, with their meanings. */
function findCodes(
  { direction, turn }: Readings,
  inLegend: Map<number, CodeMeaning>,
  zeros?: ZeroFinding,
): Map<number, CodeMeaning> {
  const variableCode = turn === TENS ? 99 : 990;
  const codes = new Map<number, CodeMeaning>();
  for (const marker of findDirectionMarkers(direction.numbers, turn)) {
    codes.set(marker, marker === variableCode ? "variable" : "missing");
  }
  for (const [code, meaning] of inLegend) {
    if (code !== 0 && meaning !== "north" && direction.numbers.has(code)) codes.set(code, meaning);
  }
  if (zeros && !zeros.column && zeros.meaning !== "north") codes.set(0, zeros.meaning);
  return codes;
}

/** The direction's channel and its markers. A variable wind is a marker, but a calm needs a function. */
export function readDirections(readings: Readings, unit: Unit, options: WindColumnsOptions): Directions {
  const { name, labels, texts } = readings.direction;
  const inLegend = readLegendCodes(labels.join("; "));
  const zeros: ZeroFinding | undefined = options.zeroMeans
    ? { meaning: options.zeroMeans, reason: explainOption().reason }
    : interpretZeros(readings, inLegend.get(0));
  const codes = findCodes(readings, inLegend, zeros);
  const listCodes = (...meanings: CodeMeaning[]): number[] =>
    [...codes.keys()].filter((code) => meanings.includes(codes.get(code)!));
  const { direction, compassPoints } = createCompassChannel(readings.direction, unit, options.compassPoints);

  const labelColumn = zeros?.column;
  function readCoded(row: TableRow): TableCell {
    const cell = row[name];
    if (typeof cell !== "number") {
      // The point "N" is north, even where the number 0 is a code.
      const converted = readChannel(direction, row);
      return converted === 0 ? readings.turn : converted;
    }
    const meaning =
      cell === 0 && labelColumn !== undefined ? interpretZeroLabel(row[labelColumn]) : codes.get(cell);
    if (meaning === "calm") return "calm";
    return meaning === "variable" && !codes.has(cell) ? VARIABLE_MARKER : cell;
  }
  const needsFunction =
    labelColumn !== undefined || listCodes("calm").length > 0 || (codes.has(0) && direction !== name);
  const variableWords = [
    ...texts.filter(isVariableWord),
    ...(labelColumn === undefined ? [] : [VARIABLE_MARKER]),
  ];
  return {
    direction: needsFunction
      ? createChannel(labelColumn === undefined ? [name] : [name, labelColumn], readCoded)
      : direction,
    ...(compassPoints && { compassPoints }),
    markers: listCodes("missing", "variable"),
    variableMarkers: [...listCodes("variable"), ...new Set(variableWords)],
    explanation: zeros
      ? {
          zeroMeans: explain(
            zeros.reason,
            ZERO_MEANINGS.filter((each) => each !== zeros.meaning),
          ),
        }
      : {},
  };
}
