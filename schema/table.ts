/** Delimited text with a gene in each row, as spreadsheets and R save it. */
// @ts-types="npm:@types/d3-dsv@3.0.7"
import { dsvFormat } from "npm:d3-dsv@3.0.1";
import { grouped, LIMITS } from "./limits.ts";
import { type Place, type Problem, quote, refuse, ScenarioError } from "./problems.ts";
import { decodeText } from "./text.ts";

/** The fields of each line of delimited text. The one place that touches the CSV library. */
export function parseRows(text: string, delimiter = ","): string[][] {
  return dsvFormat(delimiter).parseRows(text);
}

interface Line {
  line: number;
  source: string;
}

export interface Row extends Line {
  fields: string[];
}

const MONTHS = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|sept|oct|okt|nov|dec|dez";
const DATE = new RegExp(
  `^(\\d{1,2}[-./ ]+(${MONTHS})\\.?([-./ ]+\\d{2,4})?|(${MONTHS})[-./ ]\\d{2}(\\d{2})?|\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}( [\\d:]+)?)$`,
  "i",
);

/** So many lines at the top decide the layout of a table. */
const TOP_LINES = 100;

/** The lines that hold something. Each is split only when it is read, so a large table costs little memory. */
function linesOf(file: string, text: string): Line[] {
  const sources = text.split("\n", LIMITS.tableRows + 2);
  if (sources.length > LIMITS.tableRows + 1 || sources.some(({ length }) => length > LIMITS.tableLineLength)) {
    const limit = `${grouped(LIMITS.tableRows)} lines of ${grouped(LIMITS.tableLineLength)} characters`;
    refuse(`${file} passes the limit of ${limit}`, "keep only the genes and samples that you need");
  }
  // deno-lint-ignore no-control-regex -- old spreadsheets end a file with Ctrl-Z
  const holdsData = (source: string): boolean => /[^\s,;|"\x1a]/.test(source) && !/^\s*"?(#|sep=.)/i.test(source);
  return sources.map((source, i) => ({ source, line: i + 1 })).filter(({ source }) => holdsData(source));
}

export class Table {
  readonly lines: Line[];
  readonly top: Row[];
  readonly #delimiter: string;
  /** Empty columns on the left are a spreadsheet's margin. */
  readonly #margin: number = 0;
  readonly #problems: Problem[] = [];
  readonly #lineOfGene = new Map<string, number>();

  constructor(readonly file: string, content: string | Uint8Array, delimiters: readonly string[]) {
    this.lines = linesOf(file, decodeText(content, file, LIMITS.tableBytes));
    // The last lines are data, whatever title stands above.
    const last = this.lines.slice(-20).map(({ source }) => source.replace(/"[^"]*"/g, "x").trim());
    const linesWith = (delimiter: string): number => last.filter((source) => source.includes(delimiter)).length;
    this.#delimiter = delimiters.find((delimiter) => 2 * linesWith(delimiter) >= last.length) ??
      delimiters.find(linesWith) ?? ",";
    const top = this.lines.slice(0, TOP_LINES);
    this.#margin = Math.min(...top.map((line) => Math.max(0, this.row(line).fields.findIndex(Boolean))));
    this.top = top.map((line) => this.row(line));
  }

  row(line: Line): Row {
    const source = this.#delimiter === " " ? line.source.trim().replace(/ +/g, " ") : line.source;
    const fields = parseRows(source, this.#delimiter)[0].slice(this.#margin)
      .map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
    while (fields.at(-1) === "") fields.pop();
    return { ...line, fields };
  }

  place({ fields, line, source }: Row, column: number): Place {
    let at = 0;
    for (const field of fields.slice(0, column)) at = Math.max(at, source.indexOf(field, at)) + field.length + 1;
    const field = fields[column] ?? "";
    at = Math.min(source.length, Math.max(at, source.indexOf(field, at)));
    return { file: this.file, line, column: at + 1, length: Math.max(1, field.length), source };
  }

  complain(row: Row, column: number, message: string, hint: string): void {
    if (this.#problems.push({ key: "", message, hint, place: this.place(row, column) }) >= 20) this.finish();
  }

  /** Whether a field holds a gene that has not come before. */
  checkGene(row: Row, column: number): boolean {
    const gene = row.fields[column] ?? "";
    const first = this.#lineOfGene.get(gene);
    if (!gene) this.complain(row, column, "this row has no gene", "name the gene, or remove the row");
    else if (DATE.test(gene)) {
      const hint = "a spreadsheet turns names such as SEPT2 and MARCH1 into dates: restore it, in a column of text";
      this.complain(row, column, `${quote(gene)} is a date, not a gene`, hint);
    } else if (first) this.complain(row, column, `${quote(gene)} is also on line ${first}`, "keep each gene once");
    else this.#lineOfGene.set(gene, row.line);
    return !first && this.#lineOfGene.has(gene);
  }

  finish(): void {
    if (this.#problems.length) throw new ScenarioError(this.#problems);
  }
}
