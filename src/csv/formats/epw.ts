import type { TextRecord } from "../reading/records.js";
import type { Declaration } from "./declaredNames.js";

// The data dictionary of the EnergyPlus weather format: each field's name, and its unit after a colon.
const FIELDS =
  "Year|Month|Day|Hour|Minute|Data Source and Uncertainty Flags|Dry Bulb Temperature:°C|" +
  "Dew Point Temperature:°C|Relative Humidity:%|Atmospheric Station Pressure:Pa|" +
  "Extraterrestrial Horizontal Radiation:Wh/m²|Extraterrestrial Direct Normal Radiation:Wh/m²|" +
  "Horizontal Infrared Radiation Intensity:Wh/m²|Global Horizontal Radiation:Wh/m²|" +
  "Direct Normal Radiation:Wh/m²|Diffuse Horizontal Radiation:Wh/m²|Global Horizontal Illuminance:lux|" +
  "Direct Normal Illuminance:lux|Diffuse Horizontal Illuminance:lux|Zenith Luminance:cd/m²|" +
  "Wind Direction:degrees|Wind Speed:m/s|Total Sky Cover:tenths|Opaque Sky Cover:tenths|Visibility:km|" +
  "Ceiling Height:m|Present Weather Observation|Present Weather Codes|Precipitable Water:mm|" +
  "Aerosol Optical Depth|Snow Depth:cm|Days Since Last Snowfall|Albedo|Liquid Precipitation Depth:mm|" +
  "Liquid Precipitation Quantity:h";

/** If these are the records of an `.epw` file: the index of its first row, and its columns. */
export function findEpw(records: TextRecord[]): Declaration | undefined {
  const keys = records
    .slice(0, 20)
    .map(({ cells }) => (cells.length > 1 ? cells[0].trim().toUpperCase() : ""));
  const start = keys.indexOf("DATA PERIODS") + 1;
  if (!start || !keys.includes("LOCATION")) return undefined;
  // Older files lack the last three fields.
  const fields = FIELDS.split("|", Math.max(32, records[start]?.cells.length ?? 35)).map((field) =>
    field.split(":"),
  );
  return { start, names: fields.map(([name]) => name), units: fields.map(([, unit]) => unit ?? "") };
}
