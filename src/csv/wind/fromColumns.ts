import { turnLength } from "../../core/observations/units.js";
import { windFromComponents } from "../../core/observations/wind.js";
import type { TableRow, WindTable } from "../types.js";
import { findAngleUnit } from "./angleUnit.js";
import type { Candidate } from "./candidates.js";
import { createChannel, explain, explainOption, readChannel } from "./channel.js";
import { explainColumn, type Choice } from "./chooseColumns.js";
import { profileColumn, type ColumnProfile } from "./columnProfile.js";
import { readDirections } from "./directions.js";
import { findSpeedMarkers } from "./markers.js";
import { readNumberedPoints } from "./numberedPoints.js";
import { describeSpeedUnit, findLabelledUnit, readMagnitudes } from "./speeds.js";
import type { ChoiceExplanation, Finding, WindColumns, WindColumnsOptions } from "./types.js";

function findConvention(
  { role, medium, towards }: Candidate,
  given: WindColumnsOptions["convention"],
): Finding<"convention"> {
  const isStated = role === "direction" && towards !== undefined;
  const isFound = isStated ? towards : medium === "current";
  const isTowards = given ? given === "towards" : isFound;
  const meaning = isTowards ? "where the flow goes" : "where the flow comes from";
  const subject = { wind: "the wind", waves: "waves", current: "a current" }[medium ?? "wind"];
  const reason = isStated
    ? `The file says that the direction is ${meaning}.`
    : `By convention, the direction of ${subject} is ${meaning}.`;
  return {
    ...(isTowards && { convention: "towards" }),
    explanation: { convention: given ? explainOption() : explain(reason, [isTowards ? "from" : "towards"]) },
  };
}

function explainMarkers({ direction, speed }: WindColumns["missing"]): ChoiceExplanation {
  const lists = Object.entries({ directions: direction, speeds: speed }).filter(
    ([, markers]) => markers.length,
  );
  const found = lists.map(([kind, markers]) => `${markers.join(", ")} among the ${kind}`).join(", and ");
  return explain(
    found
      ? `These numbers are taken as codes rather than readings: ${found}.`
      : "No number looks like a code for a missing reading.",
  );
}

function createComponentReader({ name, numbers }: ColumnProfile, unit?: string): (row: TableRow) => number {
  const markers = findSpeedMarkers(numbers, unit, true);
  return (row) => {
    const cell = row[name];
    const number = typeof cell === "string" ? parseFloat(cell) : (cell ?? NaN);
    return markers.includes(number) ? NaN : number;
  };
}

function readComponents(table: WindTable, choice: Choice, options: WindColumnsOptions): WindColumns {
  const [u, v] = choice.chosen.map((column) => profileColumn(table, column));
  const unit = describeSpeedUnit(findLabelledUnit(u) ?? findLabelledUnit(v), options.speedUnit);
  const convention = findConvention(choice.chosen[0], options.convention);
  const [readEast, readNorth] = [u, v].map((column) => createComponentReader(column, unit.speedUnit));
  const sign = convention.convention === "towards" ? -1 : 1;
  const readWind = (row: TableRow): { direction: number; speed: number } =>
    windFromComponents(sign * readEast(row), sign * readNorth(row));
  const [east, north] = choice.chosen.map((column) => explainColumn(column, choice));
  const both = explain(`${east.reason} ${north.reason}`, [...east.alternatives, ...north.alternatives]);
  return {
    direction: createChannel([u.name, v.name], (row) => readWind(row).direction),
    speed: createChannel([u.name, v.name], (row) => readWind(row).speed),
    unit: "degrees",
    missing: { direction: [], speed: [] },
    variableMarkers: [],
    ...unit,
    ...convention,
    explanation: {
      direction: both,
      speed: both,
      unit: explain("Directions are computed from the components, in degrees."),
      ...unit.explanation,
      ...convention.explanation,
    },
  };
}

function readDirectionAndSpeed(table: WindTable, choice: Choice, options: WindColumnsOptions): WindColumns {
  const [directionColumn, speedColumn] = choice.chosen as [Candidate, Candidate?];
  const direction = profileColumn(table, directionColumn);
  const points = options.unit === undefined ? readNumberedPoints(direction, options.zeroMeans) : undefined;
  const angleUnit =
    options.unit === undefined
      ? (points ?? findAngleUnit(table, direction))
      : { unit: options.unit, explanation: { unit: explainOption() } };
  const { unit } = angleUnit;

  const { markers: speedMarkers, ...speeds } = readMagnitudes(table, speedColumn, options.speedUnit);
  function readSpeed(row: TableRow): number {
    const cell = speeds.speed === null ? null : readChannel(speeds.speed, row);
    if (typeof cell === "string") return /^calm$/i.test(cell) ? 0 : NaN;
    return cell === null || speedMarkers.includes(cell) ? NaN : cell;
  }

  const { rows, columns } = table;
  const readings = {
    rows,
    columns,
    direction,
    turn: turnLength(unit),
    readSpeed,
    speedUnit: speeds.speedUnit,
  };
  const { markers, ...directions } = points ?? readDirections(readings, unit, options);
  const missing = { direction: markers, speed: speedMarkers };
  const convention = findConvention(directionColumn, options.convention);
  return {
    ...directions,
    ...speeds,
    unit,
    missing,
    ...(unit === "radians" && { zero: "north", clockwise: true }),
    ...convention,
    explanation: {
      direction: explainColumn(directionColumn, choice),
      speed: speedColumn ? explainColumn(speedColumn, choice) : explainOption(),
      ...angleUnit.explanation,
      ...speeds.explanation,
      missing: explainMarkers(missing),
      ...directions.explanation,
      ...convention.explanation,
    },
  };
}

/** The guess for a wind that has two columns, or a direction alone. */
export function guessFromColumns(table: WindTable, choice: Choice, options: WindColumnsOptions): WindColumns {
  const read = choice.chosen[0].role === "u" ? readComponents : readDirectionAndSpeed;
  return read(table, choice, options);
}
