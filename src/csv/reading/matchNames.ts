import { DirectionalError } from "../../core/errors.js";
import type { Layout } from "./layout.js";

/** R numbers the rows, in quotes, and gives that column no place in the header. */
function hasRowNumbers({ sample, names }: Layout): boolean {
  return (
    sample.length > 0 &&
    sample.every(({ text, width }, i) => text.startsWith(`"${i + 1}"`) && width === names.length + 1)
  );
}

/** Matches the names to the rows' cells, and refuses to guess where more than one match is likely. */
export function matchNames(layout: Layout): Layout {
  const { names, units, sample, cutter, header } = layout;
  if (!header) return layout;
  if (hasRowNumbers(layout)) return { ...layout, names: ["", ...names], units: ["", ...units] };
  const spaced = typeof cutter !== "string";
  const misfits = sample.filter(({ cells, kinds, width }) =>
    width > names.length
      ? spaced || kinds[width - 1] === "number"
      : spaced && width > 1 && cells.length < names.length,
  );
  const hasPoints = sample.some(({ cells }) => cells.some((cell) => /^-?\d*\.\d+$/.test(cell)));
  const mayBeDecimals = cutter === "," && !hasPoints;
  // A few such rows are ragged ones, and get a warning.
  const few = mayBeDecimals ? Math.max(sample.length / 10, +(sample.length > 1)) : sample.length / 2;
  if (misfits.length <= few) return layout;
  const [{ line, width }] = misfits;
  const remedy = mayBeDecimals
    ? "If the comma is also the decimal mark, save the file with semicolons. Otherwise set"
    : "Set";
  throw new DirectionalError(
    "ambiguous-file",
    `Line ${line} has ${width} cells, but the header has ${names.length} names, so it is not clear which is which. ` +
      `${remedy} columns to a name for each cell, or set delimiter or headerLine.`,
  );
}
