import type { TableRow } from "./types.js";

/** Up to `size` rows from all over a table, in their order. */
export function sampleRows(rows: readonly TableRow[], size: number = 1000): TableRow[] {
  const count = Math.min(rows.length, size);
  const stride = rows.length / count;
  // The uneven step keeps the sample from falling in with a rhythm in the rows.
  const jitter = (i: number): number => Math.floor(((i * 0.618) % 1) * Math.floor(stride));
  return Array.from({ length: count }, (_, i) => rows[Math.floor(i * stride) + jitter(i)] ?? {});
}

/** Whether a test holds for most of a sample, so that a few remarks or broken cells do not spoil it. */
export const holdMostly = <Item>(sample: readonly Item[], test: (item: Item) => boolean): boolean =>
  sample.filter(test).length > 0.8 * sample.length;
