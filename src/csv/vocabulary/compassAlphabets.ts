import { once } from "../../core/math/once.js";
import { compassNames } from "../../core/observations/compass.js";
import { fold } from "./fold.js";

/** Initials that clash with the English ones, or have nothing in common with them: the Czech S is north. */
const ALPHABETS: [northEastSouthWest: string, wordForDirection: RegExp][] = [
  ["s v j z", /smer/], // Czech, Slovak and Slovene
  ["s i j z", /smjer|pravac/], // Croatian and Serbian
  ["e k d ny", /irany/], // Hungarian
  ["k d g b", /(?<![a-z])yon|ruzgar/], // Turkish
  ["β α ν δ", /ευθυνση/], // Greek
  ["с и ю з", /посока/], // Bulgarian
  ["пн сх пд зх", /напрям/], // Ukrainian
];
const MAX_POINT_LENGTH = 12;

function createReader(alphabet: string): (text: string) => number {
  const initials = alphabet.split(" ");
  const points = compassNames(16).map((name) =>
    name.replace(/./g, (letter) => initials["NESW".indexOf(letter)]),
  );
  return (text) => {
    const index = text.length > MAX_POINT_LENGTH ? -1 : points.indexOf(fold(text).replace(/[\s.-]/g, ""));
    return index < 0 ? NaN : index * 22.5;
  };
}

const listReaders = /* @__PURE__ */ once(() =>
  ALPHABETS.map(([alphabet, word]) => ({ read: createReader(alphabet), word })),
);

export const isPointInOtherAlphabet = (text: string): boolean =>
  listReaders().some(({ read }) => read(text) >= 0);

/** A reader for a column's points, if one of these alphabets reads more of them than the `usual` number. Its name breaks a tie. */
export function findAlphabet(
  name: string,
  texts: readonly string[],
  usual: number,
): ((text: string) => number) | undefined {
  const rated = listReaders().map(({ read, word }) => {
    const points = texts.filter((text) => read(text) >= 0);
    const isNamed = word.test(fold(name));
    // One or two letters may as well be flags, and S and E alone are English whatever the name is.
    const isShown = points.length > 2 || (isNamed && points.some((text) => text !== "S" && text !== "E"));
    return { read, score: isShown ? points.length + Number(isNamed) / 2 : 0 };
  });
  const [best] = rated.sort((a, b) => b.score - a.score);
  return best.score > usual ? best.read : undefined;
}
