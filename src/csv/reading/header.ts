import { isWindWord, interpretName } from "../vocabulary/names.js";
import { hasRepeats, isWindHeader, type Shape } from "./shapes.js";

/** A name as the table gives it: on one line, trimmed, without the mark of a comment. */
export function tidyName(cell: string): string {
  const name = cell
    .split("\n")
    .map((line) => line.trim())
    .join(" ")
    .trim();
  return (name.replace(/^#+\s*/, "") || name).normalize();
}

/** Whether the row above the names holds their first halves, or their groups, rather than a title. */
export function isUpperHalf(upper: Shape, names: Shape): boolean {
  if (upper.role !== "labels" || upper.cells.length > names.cells.length + 1) return false;
  if (upper.cells.some((cell) => cell.endsWith(":") || cell.length > 40)) return false;
  if (upper.cells[0] && upper.filled < 2) return false;
  if (upper.cells.some((cell, i) => cell && !names.cells[i] && i < names.cells.length)) return true;
  const speaksOfWind = upper.cells.some(isWindWord);
  const windNames = names.cells.filter((name) => interpretName(name));
  // Names that tell the wind by themselves are kept as the user knows them.
  if (!speaksOfWind && isWindHeader(names) && new Set(windNames).size === windNames.length) return false;
  if (!upper.cells[0] || hasRepeats(upper)) return true;
  return upper.cells.length >= names.width && (hasRepeats(names) || speaksOfWind);
}

/** "Wind" over "Speed" is "Wind Speed". A group's name stands only over its first column, but tells repeats within `reach` apart. */
export function joinHalves(upper: string[], lower: string[], reach: number = Infinity): string[] {
  const counts = new Map<string, number>();
  for (const name of lower) counts.set(name, (counts.get(name) ?? 0) + 1);
  let start = 0;
  return lower.map((name, i) => {
    if (upper[i]) start = i;
    const group = i - start <= reach ? (upper[start] ?? "") : "";
    const first = upper[i] || (name && counts.get(name)! > 1 ? group : "");
    return first === name ? name : `${first} ${name}`.trim();
  });
}

/** Makes a function that gives a name back as it is the first time, and then as "name_2", "name_3". */
export function nameNumberer(reserved: readonly string[]): (name: string) => string {
  const written = new Set(reserved);
  const counts = new Map<string, number>();
  return (name) => {
    let count = (counts.get(name) ?? 0) + 1;
    if (count > 1) while (written.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name}_${count}` : name;
  };
}
