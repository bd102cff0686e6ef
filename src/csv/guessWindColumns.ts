import { DirectionalError } from "../core/errors.js";
import { requireCompassPoints } from "../core/observations/compass.js";
import { findZone } from "../core/observations/timeZones.js";
import { turnLength } from "../core/observations/units.js";
import { refuse, requireOneOf, show } from "../core/validate.js";
import { pivotVariables } from "./formats/pivot.js";
import { findPublishedLegend } from "./formats/publishedLegends.js";
import type { WindTable } from "./types.js";
import { explain } from "./wind/channel.js";
import { chooseColumns, describeColumns, refuseTable, ROLES, type Choice } from "./wind/chooseColumns.js";
import { guessFromColumns } from "./wind/fromColumns.js";
import { adaptToLongTable } from "./wind/fromLongTable.js";
import { guessFromPackedCells } from "./wind/fromPackedCells.js";
import { guessTime } from "./wind/guessTime.js";
import type { WindColumns, WindColumnsOptions } from "./wind/types.js";

function checkInput(table: WindTable, options: WindColumnsOptions): void {
  if (!Array.isArray(table?.rows) || !Array.isArray(table.columns)) {
    refuse("table", "the result of readTable, or { rows, columns }", table, "invalid-data");
  }
  if (typeof options !== "object" || !options) refuse("options", "an object", options);
  const { unit, compassPoints, zeroMeans, convention, dateOrder, timeZone } = options;
  if (unit !== undefined) turnLength(unit);
  if (compassPoints !== undefined) requireCompassPoints(compassPoints);
  if (zeroMeans !== undefined) requireOneOf("zeroMeans", zeroMeans, ["north", "calm", "variable"]);
  if (convention !== undefined) requireOneOf("convention", convention, ["from", "towards"]);
  if (dateOrder !== undefined)
    requireOneOf("dateOrder", dateOrder, ["day-first", "month-first", "year-first"]);
  if (timeZone !== undefined && !findZone(timeZone)) {
    refuse("timeZone", 'an IANA name or an offset, such as "Europe/Oslo" or "+09:00"', timeZone);
  }
  if ((options.u ?? options.v) !== undefined && (options.direction ?? options.speed) != null) {
    throw new DirectionalError(
      "invalid-option",
      "u and v stand in place of direction and speed. Give one pair.",
    );
  }
}

/** The error for the first option that names a column which is not there. */
function findUnknownColumn(
  { columns }: WindTable,
  options: WindColumnsOptions,
): DirectionalError | undefined {
  for (const option of [...ROLES, "time"] as const) {
    const name = [options[option] ?? []].flat().find((each) => !columns.includes(each));
    if (name === undefined) continue;
    const message = `${option} is ${show(name)}, but there is no such column. ${describeColumns(columns)}`;
    return new DirectionalError("unknown-channel", message);
  }
  return undefined;
}

function hasWindOfItsOwn({ chosen }: Choice): boolean {
  return (
    chosen.length > 0 &&
    chosen.every(
      ({ medium, coverage, evidence }) => medium === "wind" && coverage > 0 && evidence !== "option",
    )
  );
}

/** Looks for the wind in columns of its own, then packed into one, and then in rows of its own. */
function guessWind(table: WindTable, options: WindColumnsOptions): WindColumns {
  const unknownColumn = findUnknownColumn(table, options);
  const choice = unknownColumn ? { chosen: [], candidates: [] } : chooseColumns(table, options);
  const packed = unknownColumn || hasWindOfItsOwn(choice) ? undefined : guessFromPackedCells(table, options);
  if (packed) return packed;
  if (choice.chosen.length) return guessFromColumns(table, choice, options);

  const pivot = pivotVariables(table);
  const wideChoice = pivot && !findUnknownColumn(pivot.table, options) && chooseColumns(pivot.table, options);
  if (wideChoice && wideChoice.chosen.length)
    return adaptToLongTable(guessFromColumns(pivot.table, wideChoice, options), pivot);
  if (unknownColumn) throw unknownColumn;
  return refuseTable(table, choice);
}

/** Finds the wind in a table: its columns, units and markers, and its time. It says why it chose each. */
export function guessWindColumns(table: WindTable, options: WindColumnsOptions = {}): WindColumns {
  checkInput(table, options);
  const published = findPublishedLegend(table);
  const explained = published ? { ...table, notes: [...(table.notes ?? []), ...published.legend] } : table;
  const wind = guessWind(explained, options);
  const time = guessTime(explained, options);
  const explanation = { ...wind.explanation, ...time.explanation };
  if (published && explanation.direction) {
    const { reason, alternatives } = explanation.direction;
    const source = `The file has the layout of ${published.source}, whose published legend is used.`;
    explanation.direction = explain(`${reason} ${source}`, alternatives);
  }
  return { ...wind, ...time, explanation };
}
