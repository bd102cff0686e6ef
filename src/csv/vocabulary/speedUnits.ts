import { DirectionalError } from "../../core/errors.js";
import { convertSpeed } from "../../core/wind/speedUnits.js";

/** Before a unit's name, it makes tenths of that unit. */
export const TENTHS_PREFIX = "0.1 ";

export const namesBeaufort = (text: string): boolean => /bft|beaufort/i.test(text);

/** The factor from one unit to another; NaN for an unknown unit, and for Beaufort forces, which are classes. */
export function findSpeedFactor(from: string | undefined, to: string | undefined): number {
  if (from === undefined || to === undefined || namesBeaufort(from + to)) return NaN;
  try {
    return convertSpeed(1, from, to);
  } catch (error) {
    if (error instanceof DirectionalError) return NaN;
    throw error;
  }
}
