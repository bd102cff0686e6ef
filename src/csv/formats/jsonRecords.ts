export type JsonObject = Record<string, unknown>;

/** Records that stand together in a JSON value. */
export interface RecordList {
  records: JsonObject[];
  /** The plain fields of the list items around them, such as their station or their day. */
  context: [name: string, value: unknown][];
}

/** What a walk through a JSON value finds. */
export interface JsonContents {
  /** By the keys that lead to them, so that the hours of all days make one table. */
  tables: Map<string, RecordList[]>;
  /** The objects that give units, by their own key, such as "hourly_units". */
  units: Map<string, JsonObject>;
  /** The objects that describe a column and hold its values, by that column's name. */
  definitions: Map<string, JsonObject>;
}

const MAX_KEY_LENGTH = 100;
const MAX_CONTEXT_FIELDS = 50;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isPlain = (value: unknown): boolean => typeof value !== "object" || value === null;

const isNameList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === "string");

export function joinKeys(path: string, key: string): string {
  return (path && `${path}.`) + key.slice(0, MAX_KEY_LENGTH);
}

function zip(names: readonly string[], cells: readonly unknown[]): JsonObject {
  return Object.fromEntries(cells.map((cell, i) => [names[i] ?? `column ${i + 1}`, cell]));
}

/** `{ time: [...], speed: [...] }` */
function readColumns(object: JsonObject): JsonObject[] {
  const lists = Object.entries(object).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && entry[1].every(isPlain),
  );
  const length = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  const columns = lists.filter(([, list]) => list.length * 2 > length);
  return Array.from({ length }, (_, i) => Object.fromEntries(columns.map(([name, list]) => [name, list[i]])));
}

function findValues(value: unknown): unknown[] | undefined {
  const list = isObject(value) ? (value.data ?? value.values) : undefined;
  return Array.isArray(list) && list.every(isPlain) ? list : undefined;
}

/** `{ speed: { unit: "m/s", data: [...] } }`, with a list of times of the same length from the top of the file. */
function readDescribedColumns(
  object: JsonObject,
  times: unknown[] | undefined,
  contents: JsonContents,
): JsonObject[] {
  const described = Object.entries(object).filter(([, value]) => findValues(value));
  if (described.length < 2) return [];
  for (const [name, definition] of described) contents.definitions.set(name, definition as JsonObject);
  const columns = described.map(([name, value]) => [name, findValues(value)!] as const);
  return readColumns({
    ...(times?.length === columns[0][1].length && { time: times }),
    ...Object.fromEntries(columns),
  });
}

/** `{ description: "Wind speed", unit: { label: "m/s" } }` says what the column of its key holds. */
const isDefinition = (value: unknown): value is JsonObject =>
  isObject(value) &&
  typeof value.description === "string" &&
  Boolean(value.unit ?? value.units) &&
  Object.entries(value).every(([key, field]) => key === "unit" || typeof field === "string");

/** In `{ speed: [4.7, 0], direction: [11, 0] }`, each value is followed by its quality flag. */
function splitFlags(row: JsonObject): JsonObject {
  const isFlagged = (value: unknown): value is unknown[] =>
    Array.isArray(value) && value.length === 2 && isPlain(value[0]) && /^(\d|null)$/.test(String(value[1]));
  const lists = Object.values(row).filter(Array.isArray);
  if (lists.length < 2 || !lists.every(isFlagged)) return row;
  return Object.fromEntries(
    Object.entries(row).flatMap(([key, value]) =>
      isFlagged(value)
        ? [
            [key, value[0]],
            [`${key} flag`, value[1]],
          ]
        : [[key, value]],
    ),
  );
}

const isKeyedByIndex = (value: unknown): value is JsonObject =>
  isObject(value) && Object.keys(value).length > 0 && Object.keys(value).every((key) => /^\d/.test(key));

const nameKey = (key: string): string => (/^(19|20)\d\d-?[01]\d-?[0-3]\d/.test(key) ? "time" : "key");

/** Whether an object's keys are data, such as days or the codes of stations, so that its values are parts of one table. */
function isKeyedByData(object: JsonObject): boolean {
  const entries = Object.entries(object).filter(([, value]) => value !== null);
  const describeShape = (value: unknown): string =>
    Object.keys(Object(Array.isArray(value) ? value[0] : value)).join();
  // "10m" and "3h" are heights and periods, which must not be pooled.
  if (entries.some(([key, value]) => isPlain(value) || /^\d+ ?([mhd]|min|ft|hpa|hourly)$/i.test(key)))
    return false;
  if (entries.every(([key]) => /^\d/.test(key))) return entries.length > 0;
  const areCodes = entries.length > 1 && entries.every(([key]) => /^[A-Z][A-Z\d_-]+$/.test(key));
  return areCodes && new Set(entries.map(([, value]) => describeShape(value))).size === 1;
}

/** `{ speed: { "2024010100": 3 } }` */
function readKeyedColumns(object: JsonObject): JsonObject[] {
  const records = new Map<string, [string, unknown][]>();
  for (const [name, column] of Object.entries(object)) {
    if (!isKeyedByIndex(column) || !Object.values(column).every(isPlain)) continue;
    for (const [key, cell] of Object.entries(column)) {
      if (!records.has(key)) records.set(key, [[nameKey(key), key]]);
      records.get(key)!.push([name, cell]);
    }
  }
  return Array.from(records.values(), (entries) => Object.fromEntries(entries));
}

/** `{ "2024010100": { speed: 3 } }` */
function readKeyedRows(object: JsonObject): JsonObject[] {
  if (!isKeyedByIndex(object)) return [];
  return Object.entries(object).flatMap(([key, row]): JsonObject[] =>
    isObject(row) && !isKeyedByData(row) ? [{ [nameKey(key)]: key, ...splitFlags(row) }] : [],
  );
}

/** Lists of cells, named by a list beside them or by their first. */
function readCellLists(lists: unknown[][], parent: JsonObject, contents: JsonContents): JsonObject[] {
  const findBeside = (pattern: RegExp): string[] | undefined =>
    Object.entries(parent).find(
      (entry): entry is [string, string[]] => pattern.test(entry[0]) && isNameList(entry[1]),
    )?.[1];
  const names = findBeside(/^(col(umn)?_?(s|names)|fields|headers?|names)$/i);
  if (!names)
    return isNameList(lists[0])
      ? lists.slice(1).map((cells) => zip(lists[0] as string[], cells))
      : lists.map((cells) => zip([], cells));
  const unitKey = ["columnUnits", "units"].find((key) => Array.isArray(parent[key]));
  if (unitKey) contents.units.set(unitKey, zip(names, parent[unitKey] as unknown[]));
  return lists.map((cells) => zip(names, cells));
}

/** Finds everything in a JSON value that may be a table's rows. */
export function findRecords(root: unknown): JsonContents {
  const contents: JsonContents = { tables: new Map(), units: new Map(), definitions: new Map() };
  const times = Object.entries(isObject(root) ? root : {}).find(
    (entry): entry is [string, unknown[]] => /^time(stamp)?s?$/i.test(entry[0]) && Array.isArray(entry[1]),
  )?.[1];

  function add(path: string, records: JsonObject[], context: RecordList["context"]): void {
    if (!records.length) return;
    if (!contents.tables.has(path)) contents.tables.set(path, []);
    contents.tables.get(path)!.push({ records, context });
  }

  function visitList(
    list: unknown[],
    path: string,
    context: RecordList["context"],
    parent: JsonObject,
  ): void {
    const objects = list.flat().filter(isObject);
    if (!objects.length)
      return add(path, readCellLists(list.filter(Array.isArray), parent, contents), context);
    add(`${path}[]`, objects, context);
    for (const item of objects) {
      if (Object.values(item).every(isPlain)) continue;
      const fields = Object.entries(item).filter(([, value]) => isPlain(value));
      visitObject(item, path, [...fields, ...context].slice(0, MAX_CONTEXT_FIELDS));
    }
  }

  function visitObject(object: JsonObject, path: string, context: RecordList["context"]): void {
    const entries = Object.entries(object);
    if (entries.every(([, value]) => isPlain(value))) return;
    const described = readDescribedColumns(object, times, contents);
    add(
      path,
      [...readColumns(object), ...described, ...readKeyedColumns(object), ...readKeyedRows(object)],
      context,
    );
    // Only a small object is searched for the names of its lists, since each list would search it again.
    const parent = entries.length <= MAX_CONTEXT_FIELDS ? object : {};
    const areParts = isKeyedByData(object);
    for (const [key, value] of entries) {
      const innerPath = joinKeys(path, areParts ? "*" : key);
      const innerContext: RecordList["context"] = areParts ? [[nameKey(key), key], ...context] : context;
      if (isObject(value) && /units$/i.test(key)) contents.units.set(key, value);
      else if (isDefinition(value)) contents.definitions.set(key, value);
      else if (isObject(value))
        visitObject(/^\d/.test(key) ? splitFlags(value) : value, innerPath, innerContext);
      else if (Array.isArray(value) && !value.every(isPlain))
        visitList(value, innerPath, innerContext, parent);
    }
  }

  if (Array.isArray(root) && root.every(isPlain))
    add(
      "",
      root.map((value) => ({ value })),
      [],
    );
  else if (Array.isArray(root)) visitList(root, "", [], {});
  else if (isObject(root)) visitObject(root, "", []);
  return contents;
}
