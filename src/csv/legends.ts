import type { WindTable } from "./types.js";
import { isWindUnit } from "./vocabulary/units.js";

/** What a file says of a column besides its name; "" where it says nothing. */
export interface Description {
  /** From the rows below the header. */
  unit: string;
  /** From its line in a legend. */
  legend: string;
}

// "FF = Wind speed", "FF Wind speed", and "long_name,FF,Wind speed".
const LEGEND_LINES = [/^([^=:;,\t]+)[=:;,\t](.+)/, /^(\S+)\s(.+)/, /^\w+[,;]([^,;]+)[,;](.+)/];

/** The start of a line that explains a column by its position: "Col. 2 : Wind speed". */
export const NUMBERED_COLUMN = /^[#\s]*(?:col(?:umn|onne)?|field|spalte)\.? ?0?(\d+) ?[:=]/i;

export const MAX_LABEL_LENGTH = 400;

/** "SMD WD" and "smd_wd" are one name, which somebody has retyped. */
const simplifyName = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, "");

/** The notes as keys and values: "Time zone: -5", or a line of keys above a line of values. */
export function listFields(notes: readonly string[]): [key: string, value: string][] {
  const lines = notes.map((note) =>
    note
      .slice(0, 10 * MAX_LABEL_LENGTH)
      .replaceAll('"', "")
      .replace(/^[#\s]+/, ""),
  );
  const cells = lines.map((line) => line.split(/[,;\t]/).map((cell) => cell.trim()));
  return lines.flatMap((line, i): [string, string][] => {
    // EnergyPlus gives the offset as the ninth field of its location.
    if (cells[i][0] === "LOCATION" && cells[i].length >= 10) return [["time zone", cells[i][8]]];
    if (cells[i].length > 2 && cells[i + 1]?.length === cells[i].length)
      return cells[i].map((key, k) => [key, cells[i + 1][k]]);
    const [, key, value] = /^([^:=,;\t]+)[:=,;\t]+(.*)/.exec(line) ?? [];
    return key ? [[key.trim(), value.replace(/[,;\t]+$/, "").trim()]] : [];
  });
}

/** The units that the notes give in fields such as "Wind Speed Units", by the simplified name of their column. */
function findUnitsInNotes(notes: readonly string[]): Map<string, string> {
  return new Map(
    listFields(notes)
      .filter(([, value]) => isWindUnit(value))
      .map(([key, value]) => [simplifyName(key).replace(/units?$/, ""), value]),
  );
}

/** Makes a function from a column's name to what the file says of it. */
export function readLegends({ columns, units = {}, notes = [] }: WindTable): (name: string) => Description {
  const legends = new Map<string, string>();
  for (const note of notes) {
    const line = note
      .slice(0, MAX_LABEL_LENGTH)
      .replaceAll('"', "")
      .replace(/^[#*/\s]+/, "")
      .replace(NUMBERED_COLUMN, "column $1:");
    for (const pattern of LEGEND_LINES) {
      const [, name, legend] = pattern.exec(line) ?? [];
      const key = name?.trim();
      if (!key || legends.get(key)?.includes(legend)) continue;
      legends.set(key, `${legends.get(key) ?? ""} ${legend}`.slice(0, MAX_LABEL_LENGTH));
    }
  }
  const names = new Set(columns);
  const unclaimed = new Map(
    [...legends].filter(([key]) => !names.has(key)).map(([key, legend]) => [simplifyName(key), legend]),
  );
  // Only a code is looked up loosely: a note that begins with "Wind" or "a" is no legend of "WIND" or "A".
  const findLoosely = (name: string): string | undefined =>
    name.length > 1 && !/^wind$/i.test(name) ? unclaimed.get(simplifyName(name)) : undefined;
  const unitsInNotes = findUnitsInNotes(notes);
  return (name) => ({
    unit: Object.hasOwn(units, name)
      ? units[name].slice(0, MAX_LABEL_LENGTH)
      : (unitsInNotes.get(simplifyName(name)) ?? ""),
    legend: legends.get(name) ?? findLoosely(name) ?? "",
  });
}
