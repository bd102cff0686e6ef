import { isObject, type JsonContents, type JsonObject } from "./jsonRecords.js";

const MAX_DEFINITIONS = 500;

const findText = (record: JsonObject, key: RegExp): string | undefined =>
  Object.entries(record).find(
    (entry): entry is [string, string] => key.test(entry[0]) && typeof entry[1] === "string",
  )?.[1];

/** A column's name with its legend, such as "Wind speed (m/s)", from an object that describes it. */
function writeLegend(column: string, definition: JsonObject): [column: string, legend: string] {
  const words = Object.entries(definition).flatMap(([key, value]) =>
    typeof value === "string" && value !== column && !/^(units?|type)$/i.test(key) ? [value] : [],
  );
  const unit = isObject(definition.unit)
    ? findText(definition.unit, /^(label|symbol)$/)
    : findText(definition, /^units?$/i);
  return [column, words.join(", ") + (unit ? ` (${unit})` : "")];
}

/** Writes a legend from the definitions of columns. A list of them, such as `[{ name: "S", units: "mph" }]`, is taken out of the tables. */
export function extractLegends({ tables, definitions }: JsonContents): Map<string, string> {
  const legends = [...definitions]
    .slice(0, MAX_DEFINITIONS)
    .map(([name, definition]) => writeLegend(name, definition));
  const keys = new Set([...tables.values()].flatMap(([{ records }]) => Object.keys(records[0])));
  for (const [path, [{ records }, ...others]] of tables) {
    if (others.length || records.length > MAX_DEFINITIONS) continue;
    const names = records.map((record) => findText(record, /^(name|id|key|code)$/i) ?? "");
    const areTexts = records.every((record) =>
      Object.values(record).every((value) => typeof value === "string"),
    );
    const defined = names.filter((name) => keys.has(name) && !Object.hasOwn(records[0], name));
    if (!areTexts || defined.length < 2) continue;
    legends.push(...records.map((record, i) => writeLegend(names[i], record)));
    tables.delete(path);
  }
  return new Map(legends.slice(0, MAX_DEFINITIONS));
}
