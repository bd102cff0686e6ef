import { createBlankRow } from "../formats/buildTable.js";
import type { FileTable, TableCell, TableRow } from "../types.js";
import { Faults } from "./faults.js";
import { nameNumberer } from "./header.js";
import type { Layout } from "./layout.js";
import { MAX_HEAD, requireWidth } from "./limits.js";
import { readCell, readsEitherWay, type NumberStyle } from "./numbers.js";
import type { QuoteFault } from "./records.js";
import { CREDIT, isProse, mayLeadRemark } from "./remarks.js";
import { RowFilter } from "./rowFilter.js";
import { describeRecord, type Shape } from "./shapes.js";

/** Makes rows of the records below a header. */
export class RowReader {
  private readonly layout: Layout;
  private readonly findStyle: (column: number) => NumberStyle;
  private readonly rows: TableRow[] = [];
  private readonly faults: Faults;
  private readonly filter: RowFilter;
  private readonly numbered: (name: string) => string;
  /** A column without a name has no key until a cell in it is filled. */
  private readonly keys: (string | undefined)[];
  private readonly styles: NumberStyle[];
  /** The cells that a row needs. Names beyond a gap in the header belong to remarks in the margin. */
  private readonly fullLength: number;
  private blank: TableRow = {};
  private rowsWithFewerKeys = 0;

  constructor(layout: Layout, findStyle: (column: number) => NumberStyle) {
    const { names, cutter } = layout;
    this.layout = layout;
    this.findStyle = findStyle;
    this.faults = new Faults(typeof cutter === "string" ? cutter : " ");
    this.filter = new RowFilter(layout, this.faults);
    this.numbered = nameNumberer(names);
    this.keys = names.map((name) => (name ? this.numbered(name) : undefined));
    this.styles = names.map((_, i) => findStyle(i));
    this.fullLength = names.includes("", 1) ? names.indexOf("", 1) : names.length;
    this.reshape();
  }

  /** Takes the next record; false once the table has ended. */
  add(cells: string[], line: number, quoteFault?: QuoteFault): boolean {
    requireWidth(cells.length, line);
    if (cells.length === 1 && !cells[0]) {
      this.filter.lastBlankLine = line;
      return true;
    }
    if (quoteFault) this.faults.add(quoteFault, line, cells);
    const mayBeProse = cells.length < this.fullLength && (isProse(cells[0]) || CREDIT.test(cells[0]));
    const isAtEdge = !this.rows.length || this.filter.held.length > 0 || this.filter.isBelowRule;
    if (isAtEdge || mayBeProse || !this.addOrdinary(cells)) {
      const shape = describeRecord(cells);
      const verdict = this.filter.judge(shape, line);
      if (verdict !== "row") return verdict !== "end";
      this.addUnusual(shape, line);
    }
    if (cells.length < this.fullLength) this.faults.add("short-rows", line, cells);
    return true;
  }

  finish(): FileTable {
    const { rows, keys, blank, layout, filter } = this;
    filter.release();
    for (let i = 0; i < this.rowsWithFewerKeys; i++) rows[i] = { ...blank, ...rows[i] };
    const units = keys.flatMap((key, i) =>
      key !== undefined && layout.units[i] ? [[key, layout.units[i]]] : [],
    );
    return {
      rows,
      columns: keys.filter((key) => key !== undefined),
      warnings: this.faults.warnings(),
      units: Object.fromEntries(units),
      notes: [...layout.notes, ...filter.notes].slice(0, MAX_HEAD.lines),
    };
  }

  /** The short path, which nearly every row takes; false if this one needs a closer look. */
  private addOrdinary(cells: string[]): boolean {
    const { keys, styles } = this;
    const named = this.layout.names.length || keys.length;
    const row = { ...this.blank };
    let numbers = 0;
    let texts = 0;
    for (let i = 0; i < cells.length; i++) {
      if (cells[i] === "") continue;
      if (i >= named) return false;
      const value = readCell(cells[i], styles[i]);
      if (value === null) continue;
      const key = keys[i];
      if (key === undefined) return false;
      if (typeof value === "number") numbers++;
      else if (this.isSuspectText(value, i, texts++ + numbers === 0)) return false;
      row[key] = value;
    }
    if (numbers) this.rows.push(row);
    return numbers > 0;
  }

  /** Whether a text may be a number in doubt, or show that its line is no row. Short ones are markers such as "NaN". */
  private isSuspectText(text: string, column: number, leadsRow: boolean): boolean {
    const amongNumbers = this.filter.holdsNumbers[column];
    if (text.length > 4 && (amongNumbers || (text.length < 9 && readsEitherWay(text)))) return true;
    return (
      leadsRow && (mayLeadRemark(text, this.filter.holdsValues[column]) || (amongNumbers && text.length > 2))
    );
  }

  private addUnusual({ cells, width }: Shape, line: number): void {
    const { keys, styles, faults } = this;
    const named = this.layout.names.length;
    if (named && width > named) faults.add("long-rows", line, cells);
    const values: TableCell[] = [];
    let widened = false;
    for (let i = 0; i < width; i++) {
      values[i] = readCell(cells[i], (styles[i] ??= this.findStyle(i)));
      if (typeof values[i] === "string" && readsEitherWay(cells[i]))
        faults.add("ambiguous-decimal", line, [cells[i]]);
      if (values[i] === null || keys[i] !== undefined) continue;
      keys[i] = this.numbered(`column ${i + 1}`);
      widened = true;
    }
    if (widened) this.reshape();
    const row = { ...this.blank };
    for (let i = 0; i < width; i++) if (values[i] !== null) row[keys[i]!] = values[i];
    this.rows.push(row);
  }

  private reshape(): void {
    this.blank = createBlankRow(this.keys.filter((key) => key !== undefined));
    this.rowsWithFewerKeys = this.rows.length;
  }
}
