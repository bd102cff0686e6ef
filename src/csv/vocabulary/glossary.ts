/** The codes of weather services and of oceanography, each with its meaning in words. */
const GLOSSARY: [code: RegExp, words: string][] = [
  // MeteoSwiss: the quantity, the place (10 m, or a tower), the period, and 0 for a mean or a gust's seconds.
  [/^d(?:kl|v1)(010|tow)([a-z])0$/i, "wind direction $1 $2"],
  [/^f(?:kl|k1)(010|tow)([a-z])0$/i, "wind speed $1 $2 (m/s)"],
  [/^fu3(010|tow)([a-z])0$/i, "wind speed $1 $2 (km/h)"],
  [/^fve(010|tow)([a-z])0$/i, "vector wind speed $1 $2 (m/s)"],
  [/^f(?:kl|k1)(010|tow)([a-z])[13]$/i, "wind gust speed $1 $2 (m/s)"],
  [/^fu3(010|tow)([a-z])[13]$/i, "wind gust speed $1 $2 (km/h)"],
  // Weather Underground: m is metric and i imperial; d is in degrees and e in English.
  [/^_?wspdm$/i, "wind speed (km/h)"],
  [/^_?wspdi$/i, "wind speed (mph)"],
  [/^_?wdir[de]$/i, "wind direction"],
  // The China Meteorological Administration. WIN_D_S_Max is the direction of the highest speed.
  [/^WIN_D(?:_S)?(?![a-z])/i, "wind direction"],
  [/^WIN_S(?![a-z])/i, "wind speed"],
  // After the WMO's letters for direction and speed, x stands for the maximum. Météo-France adds y for ten minutes and i for an instant.
  [/^(?:dd+[_ ]?x|dx([yi]))$/i, "wind gust direction $1"],
  [/^(?:ff[_ ]?x|fx([yi]))$/i, "wind gust speed $1"],
  // Oceanography's symbols, and the codes of NDBC and Copernicus.
  [/^SwH$/, "swell height"],
  [/^SwD$/, "swell direction"],
  [/^(?:hs|hsig|hm0|hmo|h1\/3|h13|swh|wvht|vhm0|vavh)(_m|_ft)?$/i, "wave height$1"],
  [/^(?:mwd|dirp|pdir|mdir|wvdir|vmdr|vped|dpeak)(?:_deg)?$/i, "wave direction"],
  [/^[Dd]p$/, "wave direction"],
  [/^hcdt$/i, "current direction"],
  [/^hcsp$/i, "current speed"],
  [/^(?:uo|ucur|ewct)$/i, "eastward current"],
  [/^(?:vo|vcur|nsct)$/i, "northward current"],
];

// Elsewhere these are snow height, dew point, downward short-wave radiation, and the mean or prevailing wind direction.
const AMBIGUOUS_WAVE_CODE = /^(hs|dp|swd|mwd|mdir|pdir)(?![a-z\d])/i;

/** Whether a name is a code for waves that means something else in other files. */
export const isAmbiguousWaveCode = (name: string): boolean => AMBIGUOUS_WAVE_CODE.test(name);

// "WSms", "windspeedmph" and "ffkmh".
const GLUED_UNIT =
  /(?<=wind|speed|gust|spd|vel|(?<![a-z])(?:ws|ff))(ms|mps|kmp?h|kph|mph|kts?|knts?|knots|bft)(?![a-z])/i;

/** A column's name with its code in words, and its unit set apart. Any other name stays as it is. */
export function spellOut(written: string): string {
  const name = written.replace(GLUED_UNIT, " $1");
  const bracket = name.search(/[([（]/);
  const [code, unit] = bracket < 0 ? [name, ""] : [name.slice(0, bracket).trim(), name.slice(bracket)];
  const entry = GLOSSARY.find(([pattern]) => pattern.test(code));
  return entry ? `${code.replace(...entry)} ${unit}`.trim() : name;
}
