import { DirectionalError } from "../../core/errors.js";
import { show } from "../../core/validate.js";
import { readLegends } from "../legends.js";
import { sampleRows } from "../sampleRows.js";
import type { WindTable } from "../types.js";
import { CERTAIN, MEDIA, WEAK, type Role } from "../vocabulary/meaning.js";
import { interpretName } from "../vocabulary/names.js";
import { dropUnconfirmed } from "./ambiguousNames.js";
import { findCandidates, isComponent, type Candidate } from "./candidates.js";
import { explain } from "./channel.js";
import { assignGustDirection, assignMedia } from "./neighbours.js";
import { findBestPair } from "./pairs.js";
import type { ChoiceExplanation, WindColumnsOptions } from "./types.js";

export const ROLES: readonly Role[] = ["direction", "speed", "u", "v"];

/** The columns that were chosen, and all that were considered. */
export interface Choice {
  /** A direction with its speed or alone, u with v, or nothing. */
  chosen: Candidate[];
  candidates: Candidate[];
}

const MAX_LISTED_COLUMNS = 200;

export function describeColumns(columns: readonly string[]): string {
  const names = columns.slice(0, MAX_LISTED_COLUMNS).map((name) => show(name));
  return `The columns are ${names.join(", ")}${columns.length > MAX_LISTED_COLUMNS ? ", …" : ""}.`;
}

function listGiven(table: WindTable, options: WindColumnsOptions, found: Candidate[]): Candidate[] {
  return ROLES.flatMap((role): Candidate[] => {
    const name = options[role];
    if (name == null) return [];
    const known = found.find((each) => each.name === name) ?? interpretName(name);
    const description = readLegends(table)(name);
    const index = table.columns.indexOf(name);
    const given = { role, name, index, description, certainty: CERTAIN, coverage: 1, mayBeGust: false };
    return [
      {
        qualifiers: [],
        gust: false,
        ...known,
        ...given,
        medium: known?.medium ?? "wind",
        evidence: "option",
      },
    ];
  });
}

function findBestDirection(candidates: Candidate[]): Candidate[] {
  const rankMedium = ({ medium = "wind" }: Candidate): number => MEDIA.indexOf(medium);
  return candidates
    .filter(({ role }) => role === "direction")
    .sort(
      (a, b) =>
        rankMedium(a) - rankMedium(b) ||
        Number(a.relative === true) - Number(b.relative === true) ||
        Number(a.gust) - Number(b.gust) ||
        b.certainty - a.certainty,
    )
    .slice(0, 1);
}

function refuseDoubtful([direction, speed]: Candidate[]): void {
  if (direction.mayBeGust) {
    throw new DirectionalError(
      "ambiguous-file",
      `${show(direction.name)} is next to a column of gusts, so it may be the gust's direction and not that of ${show(speed.name)}. ` +
        "Set speed to the column that it belongs to.",
    );
  }
  if (direction.relative && direction.evidence !== "option") {
    throw new DirectionalError(
      "ambiguous-file",
      `${show(direction.name)} seems to be measured from a ship or a turbine, and not from north. ` +
        `Set ${direction.role} to that column to draw it all the same.`,
    );
  }
}

/** Finds the columns that the options leave open. */
export function chooseColumns(table: WindTable, options: WindColumnsOptions): Choice {
  const sample = sampleRows(table.rows);
  let found = assignMedia(table, dropUnconfirmed(table, sample, findCandidates(table, sample), options));
  if (options.speed === undefined) found = assignGustDirection(table, sample, found);
  const given = listGiven(table, options, found);
  const open = found.filter((each) =>
    given.every(
      (other) =>
        other.role !== each.role && other.name !== each.name && isComponent(other) === isComponent(each),
    ),
  );
  if (given.length === 2) return { chosen: given, candidates: found };
  // A column that the user names may go with the wind, whatever it is of.
  const asWind = given.map((each): Candidate => ({
    ...each,
    medium: "wind",
    gust: each.gust && each.role !== "speed",
  }));
  const findBest = options.speed === null ? findBestDirection : findBestPair;
  let chosen: Candidate[] = findBest([...given, ...open]) ?? [];
  if (!chosen.length && given.length) chosen = findBest([...asWind, ...open]) ?? [];
  if (chosen.length) refuseDoubtful(chosen);
  return { chosen, candidates: found };
}

function describeRole({ role, medium, gust }: Candidate): string {
  const quantity = {
    direction: "direction",
    speed: medium === "waves" ? "height" : "speed",
    u: "eastward component",
    v: "northward component",
  }[role];
  const owner = { wind: gust ? "a gust" : "the wind", waves: "the waves", current: "a current" }[
    medium ?? "wind"
  ];
  return `the ${quantity} of ${owner}`;
}

export function explainColumn(column: Candidate, { chosen, candidates }: Choice): ChoiceExplanation {
  const others = candidates.filter((each) => each.role === column.role && each.name !== column.name);
  const alternatives = others.map(({ name }) => name);
  if (column.evidence === "option")
    return explain(`${show(column.name)} was given as an option.`, alternatives);
  const evidence = {
    name: column.certainty === CERTAIN ? "its name" : "its name and the columns around it",
    legend: "the file's legend",
    cells: "the compass points that it holds",
  }[column.evidence];
  const partner = chosen.find((each) => each !== column);
  const match =
    partner && others.length ? ` Of the candidates, it is the best match for ${show(partner.name)}.` : "";
  return explain(
    `${show(column.name)} is ${describeRole(column)}, judging by ${evidence}.${match}`,
    alternatives,
  );
}

export function refuseTable({ columns }: WindTable, { candidates }: Choice): never {
  const seen = candidates.filter(({ certainty }) => certainty > WEAK).slice(0, 4);
  const hints = seen.map((each) => `${show(each.name)} may be ${describeRole(each)}`);
  throw new DirectionalError(
    "no-wind-columns",
    `No pair of columns for the wind's direction and speed was found${hints.length ? ` (${hints.join("; ")})` : ""}. ` +
      `${describeColumns(columns)} Set direction and speed, or speed to null if there is none.`,
  );
}
