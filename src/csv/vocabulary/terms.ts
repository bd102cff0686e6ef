// Each pattern is tried on one folded word at a time. Without ^ and $ it also finds the parts of compounds.

export const WIND =
  /^wi?nd(?!ow)|wind$|^vind|vind$|^vent[os]?$|^viento|^tuul|tuulen$|^wiatr|^vj?etr[ua]$|^szel|^vant|^vej[ao]$|^haize|^ruzgar|^angin$|^в[еі]тр|^вятъра?$|^ανεμο|^ה?רוח$|^الرياح$|^anem|^vane$|[風风풍]/;
export const WAVES =
  /^(waves?|swell|houle|vagues?|olas?|oleaje|ondas?|onde)$|^wave(dir|h)|^wellen|seegang|dunung|^golf|^vag(hojd|rikt)|^bolge|波[高向]/;
export const CURRENT =
  /^(currents?|curr?|sea|ocean|water|tide|tidal|corriente|corrente|courant)$|^strom|^stroom|流[速向]/;

export const DIRECTION =
  /^(wi?nd)?(dir|dirn|drn|direc)$|direction|^dire(cc?ao|ccio|zion|ctia)|^(bearing|azimuth?|rumbo|vane|smer)$|richt[ui]ng|riktning|retning|^suun[nt]a|^kierun|irany|^(smjer|pravac|suund|virziens|kryptis|vindatt|norabidea|yonu?|arah|посока|כיוון|اتجاه)$|ευθυνση|^напр(авлен|ям)|^wavedir|[風风波流]向|풍향/;
export const SPEED =
  /speed|^(wi?nd)?(spd|vel|vit)$|^velo[cz]|^velmedia|^vite[sz]|geschw|snelheid|hast(ig|$)|nopeus|^predkos|^rychlos|sebesseg|^(brzina|hitrost|kiirus|atrums|greitis|abiadura|hizi?|kecepatan|швидкість|ταχυτητα|מהירות|سرعة)$|^vindhra|^скорост|^anem|starke$|styrk[ae]$|kracht$|[風风流]速|풍속/;
export const STRENGTH = /^(force|forza|fuerza|intensi\w+|magnitude|strength)$/;
export const HEIGHT = /height|^(hgt|ht|hauteur|altura|altezza)$|hoe?he$|hoogte$|hojd$|hoyde$|波高/;
export const EAST = /^(u|uuu|ugrd|uwnd|uwind|windu|uas|ua|eastward|zonal)$/;
export const NORTH = /^(v|vvv|vgrd|vwnd|vwind|windv|vas|va|northward|meridional)$/;

export const GUST =
  /gust|^(gst|ma(x|ks)\w*|макс\p{L}*|μεγιστη|hamle|mx|hi|high|highest|peak|pk|fastest|extreme|wdf|wsf|hoogste|hochste?|massima|hoyeste|kraftigste)$|max$|^boe?en?$|windboe?|spitze|^rafale|^racha|^rafaga|^rajada|^raffic|stoo?t(en)?$|^byvind|vindby|vindkast|vindstod|puuska|^poryw|^naraz|^пор[ыи]в|^szellok|^strongest$|最大|瞬間|[阵陣][风風]|极大|최대|순간/u;
export const MEAN = /^(avg|ave|average|mean|med\w*|moy\w*|mittel|gem\w*|prevailing|dom(inant)?)$/;
export const RELATIVE = /^(rel|relati[vf]\w*|app?arente?|scheinbar\w*)$/;
export const TIME_OF_DAY = /^(time|hora|heure|uhrzeit|zeit|tijd|ora$)|time$/;

/** Statistics, such as a deviation, that are not readings of the flow itself. */
export const NOT_A_READING =
  /^(sd|std\w*|sig|sigma\w*|dev|deviation|var|variance|variability|turbulence|ti|min|minim[aou]m?|lo|low|lowest|ecart|desv\w+|err|error|uncert\w*|diff|offset|shear|vertical|run|chill)$|(std|stdev)$|abweichung|afwijking|chill$|^spr(ead\w*)?$/;
/** Other things that have a direction or a speed. */
export const OTHER_MOVER =
  /^(ship|boat|vessel|platform|vehicle|nacelle|yaw|rotor|generator|fan|sun|solar|cloud|sound|backup|radiation|irradiance)$/;
/** What else a station measures. */
export const OTHER_QUANTITY =
  /^(soil|moisture|rain\w*|precip\w*|snow\w*|temp\w*|humid\w*|press\w*|evap\w*|depth|visib\w*|dew\w*|discharge|weekday)$/;
export const FLAG =
  /^(flags?|q|qc|qa|qf|qn|j|quality|qual|status|ind|indicat\w+|valid|validity|attributes?)$|^[kq][uvw]alit|^calidad|flag$|品質|均質|情報|起時|플래그/;
/** Only as a name's first or last word: "Wind speed at a height of 10 m" is a speed, and "Anemometer height" is none. */
export const DETAIL = /^(source|units?|id|code|type|count|samples?|time|date|heure|uhrzeit|height)$/;
export const FILLER = /^(from|of|the|in|at|de|del|du|do|da|la|van|true|component|comp|km|h|s|per|degrees?)$/;

/** Whether any of the words matches any of the patterns. */
export function hasTerm(words: readonly string[], ...patterns: RegExp[]): boolean {
  return words.some((word) => patterns.some((pattern) => pattern.test(word)));
}
