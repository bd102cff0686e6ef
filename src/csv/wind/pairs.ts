import { BARE, CERTAIN, MEDIA, WEAK } from "../vocabulary/meaning.js";
import { namesBeaufort } from "../vocabulary/speedUnits.js";
import type { Candidate } from "./candidates.js";

/** A direction and a speed, or an eastward and a northward component. */
export type Pair = [Candidate, Candidate];

// Far more than any mast has, and it bounds the number of pairs.
const MAX_PER_ROLE = 200;

// Codes that may mean something else count only beside their usual partner: "VV" is also visibility.
const PARTNERS = /^(d+ f+|d+ f[hg]|dv vv|dw vw|wr w[gv]|dkl fkl)$/;

// The WMO's letters for the direction and the speed of the same ten minutes.
const ONE_REPORT = /^d+ f+$/;

const SUMMARY_PERIOD = /^(daily|monthly)$/;
const UNRELATED = 2;

/** 0 for columns of one instrument, up to `UNRELATED` for columns that share nothing. */
function measureMismatch([a, b]: Pair): number {
  if (a.height && b.height) {
    // A vane hangs a little below its anemometer.
    const apart = Math.abs(a.height - b.height) / Math.max(a.height, b.height);
    if (apart > 0.15) return UNRELATED + apart;
    if (apart > 0) return apart / 10;
  }
  const all = new Set([...a.qualifiers, ...b.qualifiers]);
  const shared = new Set(a.qualifiers.filter((word) => b.qualifiers.includes(word)));
  if (shared.size === all.size) return 0;
  return (a.height && b.height ? 0.1 : UNRELATED) * (1 - shared.size / (all.size + 1));
}

const joinCodes = (pair: Pair): string =>
  pair.map(({ name }) => /[a-z]+/.exec(name.toLowerCase())?.[0]).join(" ");

const isAlike = ([a, b]: Pair): boolean => a.gust === b.gust && a.medium === b.medium;

function isPlausible([direction, speed]: Pair): boolean {
  // "d" and "s" are initials only where compass points show that the first is a direction.
  if (speed.certainty === WEAK && /^s$/i.test(speed.name))
    return (
      /^d$/i.test(direction.name) && (direction.holdsPoints === true || direction.isBesidePoints === true)
    );
  if (direction.certainty === WEAK && speed.certainty === WEAK) {
    // Single letters mean too many things, unless they stand side by side.
    const areLoneLetters =
      (direction.name + speed.name).length === 2 && Math.abs(direction.index - speed.index) > 1;
    // Only its service knows what the suffix of "ddd_car" means, or which speed it goes with.
    const hasOwnSuffix = direction.qualifiers.some(
      (word) => /\D/.test(word) && !speed.qualifiers.includes(word),
    );
    return !areLoneLetters && !hasOwnSuffix && PARTNERS.test(joinCodes([direction, speed]));
  }
  const mayBeVisibility =
    speed.certainty === WEAK && /^vv$/i.test(speed.name) && direction.certainty < CERTAIN;
  const mayBeDay = direction.certainty === WEAK && /^d$/i.test(direction.name) && speed.certainty < CERTAIN;
  // In "smd_wd", beside a speed that has no "smd", the two letters may stand for anything.
  const mayBeSuffix =
    /^[a-z]+[ _.-]wd$/i.test(direction.name) &&
    direction.looksAngular === false &&
    direction.evidence !== "option" &&
    direction.qualifiers.some((word) => !speed.qualifiers.includes(word));
  return !mayBeVisibility && !mayBeDay && !mayBeSuffix;
}

export const measureCoverage = ([a, b]: Pair): number => Math.min(a.coverage, b.coverage);

/** A pair's faults, the most serious first. Pairs are ranked by the first fault in which they differ. */
function listFaults(pair: Pair, fullestCoverage: number): number[] {
  const [a, b] = pair;
  const mismatch = measureMismatch(pair);
  const qualifiers = [...a.qualifiers, ...b.qualifiers];
  const faults = {
    isEmpty: measureCoverage(pair) === 0,
    medium: MEDIA.indexOf(a.medium ?? "wind"),
    relative: pair.filter(({ relative }) => relative).length,
    isGust: a.gust,
    isNearlyEmpty: measureCoverage(pair) < fullestCoverage / 10,
    isHalfGuessed: a.certainty + b.certainty === WEAK + BARE,
    isUnrelated: mismatch >= UNRELATED && a.medium !== "waves",
    isPartOfSea: a.medium === "waves" ? qualifiers.filter((word) => /^(swell|wind)$/.test(word)).length : 0,
    isReversed: a.medium === "wind" && a.towards === true,
    isComponents: a.role === "u",
    isSummary: qualifiers.some((word) => SUMMARY_PERIOD.test(word)),
    doubt: -(a.certainty + b.certainty),
    mismatch: mismatch > 0.1 ? mismatch : 0,
    unnamed:
      pair.filter(({ evidence }) => evidence === "legend").length - Number(ONE_REPORT.test(joinCodes(pair))),
    coarseness: Number(a.holdsPoints === true) + Number(namesBeaufort(b.name + b.description.unit)),
    firstColumn: Math.min(a.index, b.index),
    slightMismatch: mismatch,
    lastColumn: Math.max(a.index, b.index),
  };
  return Object.values(faults).map(Number);
}

/** Degrees that repeat the name of the compass points before them are the same direction, not a second sensor's. */
function ignoreRepeatNumber(column: Candidate, place: number, columns: Candidate[]): Candidate {
  const before = columns[place - 1];
  const repeatsPoints =
    before?.holdsPoints && column.name === `${before.name}_2` && column.index === before.index + 1;
  return repeatsPoints ? { ...column, qualifiers: before.qualifiers } : column;
}

/** The pair that belongs together best, among those that hold readings. */
export function findBestPair(candidates: Candidate[]): Pair | undefined {
  const inRole = (role: Candidate["role"]): Candidate[] =>
    candidates
      .filter((each) => each.role === role)
      .slice(0, MAX_PER_ROLE)
      .map(ignoreRepeatNumber);
  const combine = (first: Candidate[], second: Candidate[]): Pair[] =>
    first.flatMap((a) => second.map((b): Pair => [a, b])).filter(isAlike);
  const pairs = [
    ...combine(inRole("direction"), inRole("speed")).filter(isPlausible),
    ...combine(inRole("u"), inRole("v")).filter((pair) => measureMismatch(pair) === 0),
  ];
  const fullest = new Map<Candidate["medium"], number>();
  for (const pair of pairs) {
    const { medium, gust } = pair[0];
    if (!gust) fullest.set(medium, Math.max(fullest.get(medium) ?? 0, measureCoverage(pair)));
  }
  const ranked = pairs.map((pair) => ({ pair, faults: listFaults(pair, fullest.get(pair[0].medium) ?? 0) }));
  const compare = (a: number[], b: number[]): number => a.map((each, i) => each - b[i]).find(Boolean) ?? 0;
  return ranked.sort((a, b) => compare(a.faults, b.faults))[0]?.pair;
}
