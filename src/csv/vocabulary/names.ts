import { fold, splitWords } from "./fold.js";
import { spellOut } from "./glossary.js";
import {
  ABBREVIATIONS,
  CERTAIN,
  findMedium,
  findRole,
  findTowards,
  isLookAlike,
  isSignificant,
  namesGust,
  readWords,
  type Meaning,
  type Medium,
} from "./meaning.js";
import {
  CURRENT,
  DETAIL,
  DIRECTION,
  EAST,
  FILLER,
  GUST,
  hasTerm,
  HEIGHT,
  MEAN,
  NORTH,
  OTHER_MOVER,
  RELATIVE,
  SPEED,
  STRENGTH,
  WAVES,
  WIND,
} from "./terms.js";
import { findAngleUnitName, hasForeignUnit, isWindUnit } from "./units.js";

const KNOWN_TERMS = [WIND, WAVES, CURRENT, DIRECTION, SPEED, STRENGTH, GUST, MEAN, FILLER, EAST, NORTH];
const MAX_NAME_LENGTH = 200;

function findHeight(name: string): number | undefined {
  const parted = fold(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  const match = /(\d+(?:\.\d+)?)[ _]?(m|ft|met(er|re)s?)(?![a-z/]|[ _]s\b)/.exec(parted);
  return match ? Number(match[1]) : undefined;
}

/** What a column holds, by its name and the unit below it; undefined if it is not wind, waves or a current. */
export function interpretName(writtenName: string, unit: string = ""): Meaning | undefined {
  if (writtenName.length > MAX_NAME_LENGTH) return undefined;
  const name = spellOut(writtenName);
  // Serial numbers and scale factors say nothing of what is measured.
  const words = readWords(name.replace(/\([^()]*S\/N[^()]*\)|0[.,]1 |10'?s |km\/u/g, " "));
  const found = findRole(words, findAngleUnitName(unit) ? unit : `${name} ${unit}`);
  if (!found) return undefined;

  const medium = findMedium(words);
  const isWaveHeight = medium === "waves" && found.role === "speed";
  const statistics = splitWords(unit).filter(
    (word) => /^(max|std|sd|gust)$/.test(word) || (word === "min" && !/\d/.test(unit)),
  );
  const allWords = [...words, ...statistics];
  if (isLookAlike(allWords, medium)) return undefined;
  if (!isWaveHeight && (hasForeignUnit(unit) || hasForeignUnit(name))) return undefined;
  const beforeBrackets = splitWords(name.replace(/[([].*/, "").replace(/\d ?(m|ft)[ _]height/i, ""));
  const ends = [beforeBrackets[0] ?? "", beforeBrackets.at(-1) ?? ""];
  if (ends.some((word) => DETAIL.test(word) && !(isWaveHeight && word === "height"))) return undefined;

  const known = [...KNOWN_TERMS, ...ABBREVIATIONS.map(({ pattern }) => pattern)];
  if (medium === "waves") known.push(HEIGHT, /^sig(nificant)?$/);
  const qualifiers = words.filter(
    (word) => word === "swell" || (word !== "m" && !isWindUnit(word) && !hasTerm([word], ...known)),
  );
  // "Wind wave height" is that of a part of the sea.
  if (medium === "waves" && hasTerm(words, WIND)) qualifiers.push("wind");
  return {
    ...found,
    medium: medium ?? (found.certainty === CERTAIN ? "wind" : undefined),
    towards: findTowards(beforeBrackets.join(" ")) ?? findTowards(splitWords(`${name} ${unit}`).join(" ")),
    gust: namesGust(allWords, medium),
    relative: hasTerm(words, RELATIVE) && !hasTerm(words, /^north$/),
    qualifiers,
    height: findHeight(name),
  };
}

/** Whether a cell holds only words of a wind column's name, or of a look-alike's. */
export function isWindWord(cell: string): boolean {
  const words = splitWords(cell).filter(isSignificant);
  const terms = [WIND, WAVES, CURRENT, OTHER_MOVER, DIRECTION, SPEED, GUST];
  return words.length > 0 && words.every((word) => hasTerm([word], ...terms));
}

/** Whether some names hold both halves of a flow in one of these media. */
export function namesFlow(names: readonly string[], media: readonly Medium[] = ["wind"]): boolean {
  const meanings = names.flatMap((name) => interpretName(name) ?? []);
  return media.some((medium) => {
    const roles = new Set(
      meanings.filter((each) => (each.medium ?? "wind") === medium).map(({ role }) => role),
    );
    return (roles.has("direction") && roles.has("speed")) || (roles.has("u") && roles.has("v"));
  });
}
