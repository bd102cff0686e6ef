import { interpretName } from "../vocabulary/names.js";
import type { Fault, Faults } from "./faults.js";
import { beginsAnotherTable } from "./findTable.js";
import type { Layout } from "./layout.js";
import { MAX_HEAD } from "./limits.js";
import { CREDIT, isProse, looksLikeHeights, SUMMARY } from "./remarks.js";
import { describeRecord, isRule, valueColumns, type Shape } from "./shapes.js";

const MAX_HELD_LINES = 6;

const joinFilled = ({ cells, width }: Shape): string => cells.slice(0, width).join("\n");

/** Tells a table's rows from the comments, totals and other tables among them. */
export class RowFilter {
  /** For each column, whether it holds numbers. */
  readonly holdsNumbers: boolean[];
  /** For each column, whether it holds numbers, times or readings in words. */
  readonly holdsValues: boolean[];
  /** The lines of text that were left out. */
  readonly notes: string[] = [];
  /** Lines of text since the last row, any of which may turn out to be another table's header. */
  held: { shape: Shape; line: number; afterBlank: boolean }[] = [];
  lastBlankLine = -1;
  /** Whether a rule has been drawn since the last row, so that totals may follow. */
  isBelowRule = false;
  private readonly layout: Layout;
  private readonly faults: Faults;
  private readonly linesAbove: Set<string>;
  /** First cells that several rows have, such as the names of stations. */
  private readonly repeatedLeads = new Set<string>();
  private readonly alwaysHasLead: boolean;
  private hasRows = false;

  constructor(layout: Layout, faults: Faults) {
    const { sample, above } = layout;
    this.layout = layout;
    this.faults = faults;
    this.holdsValues = valueColumns(sample);
    this.holdsNumbers = this.holdsValues.map(
      (holds, i) => holds && sample.some((row) => row.kinds[i] === "number"),
    );
    const repeatable = above
      .map(({ cells }) => describeRecord(cells))
      .filter((row) => row.kinds.includes("text"));
    this.linesAbove = new Set(repeatable.map(joinFilled));
    this.alwaysHasLead = sample.every(({ cells }) => cells[0]);
    const leads = new Set<string>();
    for (const { cells } of sample) (leads.has(cells[0]) ? this.repeatedLeads : leads).add(cells[0]);
  }

  judge(shape: Shape, line: number): "row" | "no row" | "end" {
    const { names, header } = this.layout;
    // A line of a few dashes for each column is a row in which everything is missing.
    if (shape.role === "blank" && (isRule(shape) || !shape.filled || shape.cells.length !== names.length)) {
      this.isBelowRule ||= this.hasRows && isRule(shape);
      this.lastBlankLine = line;
      return "no row";
    }
    if (this.linesAbove.has(joinFilled(shape))) {
      this.faults.add("text-lines", line, shape.cells);
      return "no row";
    }
    if (shape.role === "labels" && names.length > 1 && this.hasTextForNumber(shape)) {
      this.release(MAX_HELD_LINES - 1);
      this.held.push({ shape, line, afterBlank: this.lastBlankLine === line - 1 });
      return "no row";
    }
    if (shape.role === "units" && this.held.length) return "no row";
    const other =
      header && this.held.find((each) => beginsAnotherTable(header, each.shape, shape, each.afterBlank));
    if (other) this.held = this.held.filter((each) => each.line < other.line);
    this.release();
    if (other) {
      this.faults.add("second-table", other.line, other.shape.cells);
      return "end";
    }
    const fault = this.findFault(shape);
    if (fault) this.leaveOut(fault, shape, line);
    this.hasRows ||= !fault;
    this.isBelowRule &&= fault !== undefined;
    return fault ? "no row" : "row";
  }

  /** Takes the held lines, but for the last few, as remarks. */
  release(kept: number = 0): void {
    for (const { shape, line } of this.held.splice(0, this.held.length - kept))
      this.leaveOut("text-lines", shape, line);
  }

  private leaveOut(fault: Fault, { cells }: Shape, line: number): void {
    this.faults.add(fault, line, cells);
    if (fault === "text-lines" && this.notes.length < MAX_HEAD.lines)
      this.notes.push(this.faults.joinCells(cells));
  }

  private hasTextForNumber({ kinds }: Shape): boolean {
    return kinds.some((kind, i) => kind === "text" && this.holdsNumbers[i]);
  }

  private findFault(shape: Shape): Fault | undefined {
    const { cells, kinds, values, width } = shape;
    const { names } = this.layout;
    const lead = cells.findIndex(Boolean);
    const isMisplaced = kinds[lead] === "text" && this.holdsValues[lead];
    if (this.isComment(shape, isMisplaced)) return "text-lines";
    if (this.isBelowRule && isMisplaced && !SUMMARY.test(cells[lead])) return "text-lines";
    // The totals below a rule have no day or time of their own.
    if (this.isBelowRule && lead > 0 && this.alwaysHasLead) return "summary-rows";
    if (values && SUMMARY.test(cells[lead]) && (isMisplaced || this.isOutOfPlace(lead)))
      return "summary-rows";
    if (
      names.length > 1 &&
      (this.isRemark(shape, lead, isMisplaced) || this.isSubheader(shape, lead, isMisplaced))
    ) {
      return "text-lines";
    }
    return names.length && width > names.length && this.hasTextForNumber(shape) ? "shifted-rows" : undefined;
  }

  private isComment({ cells }: Shape, isMisplaced: boolean): boolean {
    const { sample } = this.layout;
    const marksEveryRow =
      sample.length > 1 && [sample[0], sample.at(-1)!].every((row) => row.cells[0][0] === "#");
    return !marksEveryRow && (/^(#|\/\/)(\s|$)/.test(cells[0]) || (cells[0][0] === "#" && isMisplaced));
  }

  private isRemark({ cells, kinds, width }: Shape, lead: number, isMisplaced: boolean): boolean {
    if (cells.length === 1) return kinds[0] === "text";
    const { names, sample } = this.layout;
    const usualLead = sample[0]?.cells[lead] ?? "";
    if (CREDIT.test(cells[lead]) && !CREDIT.test(usualLead) && (isMisplaced || width < names.length))
      return true;
    if (!kinds.includes("number") && cells.some((cell, i) => this.holdsValues[i] && CREDIT.test(cell)))
      return true;
    // Commas cut a sentence into cells, and a year in it may fall under a column of numbers.
    if (
      cells.length < names.length &&
      isProse(cells[0]) &&
      (isMisplaced || !usualLead.includes(" ")) &&
      kinds[0] === "text"
    ) {
      if (!this.repeatedLeads.has(cells[0])) return true;
    }
    const isSentence = width === 1 && cells[0].split(" ", 6).length > 5 && cells[0] !== sample[0]?.cells[0];
    const hasReading = kinds.some((kind, i) => (kind === "number" || kind === "time") && this.holdsValues[i]);
    return isSentence || (isMisplaced && !hasReading);
  }

  /** Whether a line of numbers above the first row still belongs to the header. */
  private isSubheader(shape: Shape, lead: number, isMisplaced: boolean): boolean {
    const { names, units, sample } = this.layout;
    const last = sample.at(-1);
    if (this.hasRows || !last) return false;
    // "Height, 10, 10", where the other rows have their times.
    if (isMisplaced && !this.holdsNumbers[lead] && last.kinds[lead] === "time") return true;
    if (!looksLikeHeights(shape) || sample.length < 2) return false;
    const lacksTime = last.kinds.includes("time");
    if (!lacksTime && !isMisplaced && !units.some(Boolean)) return false;
    // A wind of 60 m/s from 60 degrees, in a row that is like no other.
    const [directions, speeds] = ["direction", "speed"].map((role) =>
      shape.cells.filter((_, i) => interpretName(names[i] ?? "", units[i])?.role === role),
    );
    const isAlone = sample.filter(looksLikeHeights).length * 2 <= sample.length;
    return isAlone && (lacksTime || directions.some((cell) => speeds.includes(cell)));
  }

  /** Whether a word such as "Mean" is a stranger in a column of text, and not one of its usual labels. */
  private isOutOfPlace(column: number): boolean {
    const { sample } = this.layout;
    return sample.length > 1 && !SUMMARY.test(sample[0].cells[column] ?? "");
  }
}
