import { splitWords } from "./fold.js";
import {
  CURRENT,
  DIRECTION,
  EAST,
  FILLER,
  FLAG,
  GUST,
  hasTerm,
  HEIGHT,
  MEAN,
  NORTH,
  NOT_A_READING,
  OTHER_MOVER,
  SPEED,
  STRENGTH,
  WAVES,
  WIND,
} from "./terms.js";
import { findAngleUnitName, findSpeedUnitName, isWindUnit } from "./units.js";

/** The height of waves has the role of the speed. */
export type Role = "direction" | "speed" | "u" | "v";

export type Medium = "wind" | "waves" | "current";

/** In the order in which a guess prefers them. */
export const MEDIA: readonly Medium[] = ["wind", "waves", "current"];

/** A code that may mean something else, such as "D". */
export const WEAK = 1;
/** "Direction" or "speed", without a word on what moves. */
export const BARE = 2;
/** It says what moves. */
export const CERTAIN = 3;

/** What a column's name or legend says of it. */
export interface Meaning {
  role: Role;
  certainty: number;
  /** Undefined where it is not said. */
  medium?: Medium;
  /** Whether a direction is where the flow goes; undefined where it is not said. */
  towards?: boolean;
  /** Whether it is of gusts or maxima, not of the mean wind. */
  gust: boolean;
  /** Whether it is measured from a ship or a turbine, and not from north and the ground. */
  relative?: boolean;
  /** The words that are left, and tell one pair from another: "80", "hourly". */
  qualifiers: string[];
  /** In metres or feet. */
  height?: number;
}

export const ABBREVIATIONS: { role: Role; certainty: number; pattern: RegExp }[] = [
  {
    role: "direction",
    certainty: CERTAIN,
    pattern: /^(wd|wdir|wddir|wdr|wdd|drct|ddvec|twd|wdf|wdavg|wdeg)$/,
  },
  {
    role: "speed",
    certainty: CERTAIN,
    pattern: /^(ws|wsp|wspd|wdsp|wspeed|wspm|wvel|sknt|sped|tws|wsf|wsavg)$/,
  },
  { role: "direction", certainty: WEAK, pattern: /^(d|dd|ddd|dv|dw|wr|dkl)$/ },
  { role: "speed", certainty: WEAK, pattern: /^(f|ff|fff|fh|fg|vv|vw|wv|wg|fkl)$/ },
];
const TOWARDS =
  /\bto dir|(direction|dir|blow\w*|go\w*|flow\w*|travel\w*) to$|\btowards?\b(?! (the )?(true |magnetic )?(north|east))|\bto which|oceanographic convention/;
const FROM =
  /\bfrom dir|(direction|dir|blow\w*|com\w*) from\b(?! (the )?(true |magnetic )?north)|\bfrom which/;

/** The words of a text, in which "10 min" does not mean a minimum. */
export function readWords(text: string): string[] {
  const minutes = /(?<![\d.])([1235]|[1236]0|15)([ _-]?min|[ -]?Min|[ -]?MIN)(ute[ns]?|s)?(?![a-z])/g;
  return splitWords(text.replace(minutes, " $1 mins "));
}

export const isSignificant = (word: string): boolean =>
  !/^\d|^m$/.test(word) && !hasTerm([word], FILLER, MEAN);

export function findMedium(words: string[]): Medium | undefined {
  if (hasTerm(words, WAVES)) return "waves";
  // "Current wind" is the present one.
  if (hasTerm(words, WIND)) return "wind";
  return hasTerm(words, CURRENT) ? "current" : undefined;
}

export function findTowards(text: string): boolean | undefined {
  if (FROM.test(text)) return false;
  return TOWARDS.test(text) || undefined;
}

export function findSeaRole(words: string[], medium: Medium): Role | undefined {
  if (hasTerm(words, DIRECTION)) return "direction";
  if (medium === "waves") return hasTerm(words, HEIGHT) ? "speed" : undefined;
  if (hasTerm(words, EAST, /^east$/)) return "u";
  if (hasTerm(words, NORTH, /^north$/)) return "v";
  return hasTerm(words, SPEED, STRENGTH) ? "speed" : undefined;
}

export function findRole(words: string[], unit: string): Pick<Meaning, "role" | "certainty"> | undefined {
  const medium = findMedium(words);
  if (medium === "waves" || medium === "current") {
    const role = findSeaRole(words, medium);
    return role && { role, certainty: CERTAIN };
  }
  const isWind = medium === "wind";
  const certainty = isWind ? CERTAIN : BARE;
  if (hasTerm(words, DIRECTION)) return { role: "direction", certainty };
  const isOneWord = words.filter((word) => isSignificant(word) && !isWindUnit(word)).length === 1;
  if ((isWind || isOneWord) && hasTerm(words, EAST, NORTH)) {
    return { role: hasTerm(words, EAST) ? "u" : "v", certainty };
  }
  const abbreviation = ABBREVIATIONS.find((each) =>
    each.certainty === CERTAIN || isOneWord || isWind
      ? hasTerm(words, each.pattern)
      : each.pattern.test(words[0]) && words[0].length > 2,
  );
  // A logger names all outputs of one instruction alike, and only the unit tells the direction among them.
  const isInDegrees = !findSpeedUnitName(unit) && findAngleUnitName(unit);
  if (isInDegrees && (isWind || abbreviation?.certainty === CERTAIN)) {
    return { role: "direction", certainty: abbreviation?.role === "speed" ? BARE : CERTAIN };
  }
  if (hasTerm(words, SPEED) || (isWind && hasTerm(words, STRENGTH))) return { role: "speed", certainty };
  if (abbreviation) return { role: abbreviation.role, certainty: isWind ? CERTAIN : abbreviation.certainty };
  if (findSpeedUnitName(unit) && (isWind || hasTerm(words, GUST))) return { role: "speed", certainty };
  if (isOneWord && hasTerm(words, /^(gusts?|rachas?|rafales?|rajadas?|raffica|boe?en?)$/))
    return { role: "speed", certainty };
  return isWind && isOneWord ? { role: "speed", certainty: WEAK } : undefined;
}

/** Whether the words are those of a flag, a statistic or another thing's motion. */
export function isLookAlike(words: string[], medium: Medium | undefined): boolean {
  const others = words.filter(
    (word) => !(medium === "wind" && word === "ship") && !(medium === "waves" && word === "sig"),
  );
  return hasTerm(others, NOT_A_READING, FLAG, OTHER_MOVER);
}

/** Peak waves are those with the most energy, and not the highest. */
export function namesGust(words: string[], medium: Medium | undefined): boolean {
  return hasTerm(words, medium === "waves" ? /max/ : GUST);
}
