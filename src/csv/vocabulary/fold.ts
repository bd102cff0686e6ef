/** Text in lower case and without accents, so that one pattern serves every spelling. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .replace(/[º˚]/g, "°")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .normalize() // Puts Korean syllables together again.
    .toLowerCase()
    .replace(/[øıłßœ−]/g, (letter) => ({ ø: "o", ı: "i", ł: "l", ß: "ss", œ: "oe" })[letter] ?? "-");
}

/** The folded words and numbers of a name: "WindDir_10m" has "wind", "dir", "10" and "m". */
export function splitWords(name: string): string[] {
  const parted = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2");
  return fold(parted).match(/\p{L}+|\d+(\.\d+)?/gu) ?? [];
}
