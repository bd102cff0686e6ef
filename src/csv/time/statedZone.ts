import { findZone } from "../../core/observations/timeZones.js";
import { listFields, MAX_LABEL_LENGTH } from "../legends.js";

/** The zone that a file names, and the one in which its clock runs, which is a fixed offset where the file gives that too. */
export interface StatedZone {
  name: string;
  clock: string;
}

const UTC_OFFSET =
  /(?<![A-Za-z])(?:UTC|GMT|utc|gmt|UT)(?![A-Za-z])(?: ?([+−-]) ?(\d\d?)(?::?([0-5]\d))?(?!\d))?/;
const ZONE_KEY = /(^|[. _])(time ?_?zone|tz(_id)?|zeitzone|fuseau horaire)$/i;

function writeOffset(hours: number): string {
  if (hours === 0) return "UTC";
  const minutes = Math.round(Math.abs(hours) * 60);
  const [hh, mm] = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
  return `${hours < 0 ? "-" : "+"}${hh}:${mm}`;
}

/** The zone in a text such as "DateUTC" or "Time, GMT-05:00". */
export function findZoneInLabel(label: string): string | undefined {
  const match = UTC_OFFSET.exec(label.replace(/(?<=[a-z])(?=UTC|GMT|Utc)/, " ").replace("Utc", "UTC"));
  if (!match) return undefined;
  const [, sign = "+", hours = 0, minutes = 0] = match;
  const offset = Number(hours) + Number(minutes) / 60;
  return offset <= 14 ? writeOffset(sign === "+" ? offset : -offset) : undefined;
}

function readZone(value: string): string | undefined {
  if (/^[+-]?\d\d?(\.\d+)?$/.test(value))
    return Math.abs(Number(value)) <= 14 ? writeOffset(Number(value)) : undefined;
  if (/^([A-Z]\w+\/[\w/+-]+|[+-]\d\d:?\d\d)$/.test(value)) return findZone(value) && value;
  return findZoneInLabel(value);
}

/** The zone that the lines around a table give for its times. */
export function findZoneInNotes(notes: readonly string[]): StatedZone | undefined {
  const fields = listFields(notes);
  const seconds = Number(fields.find(([key]) => /utc_offset_seconds$/.test(key))?.[1] ?? NaN);
  const offset = Math.abs(seconds) <= 14 * 3600 ? writeOffset(seconds / 3600) : undefined;
  const field = fields.find(([key]) => ZONE_KEY.test(key));
  const sentence = notes.find(
    (note) =>
      note.length < MAX_LABEL_LENGTH &&
      /\b(times?|timestamps?|dates?) (is |are )?(given )?in (UTC|GMT)/i.test(note),
  );
  const name = (field && readZone(field[1])) ?? offset ?? findZoneInLabel(sentence ?? "");
  return name === undefined ? undefined : { name, clock: offset ?? name };
}
