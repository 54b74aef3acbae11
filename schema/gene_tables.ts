/** Reads expression references and gene lists, as spreadsheets and R save them. */
// @ts-types="npm:@types/d3-dsv@3.0.7"
import { dsvFormat } from "npm:d3-dsv@3.0.1";
import { LIMITS } from "./limits.ts";
import { type Place, type Problem, quote, refuse, ScenarioError } from "./problems.ts";
import { decodeText, readNumber } from "./text.ts";

/** The fields of each line of delimited text. The one place that touches the CSV library. */
export function parseRows(text: string, delimiter = ","): string[][] {
  return dsvFormat(delimiter).parseRows(text);
}

interface Row {
  fields: string[];
  line: number;
  source: string;
}

export interface GeneRange {
  min: number;
  max: number;
}

const MONTHS = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|sept|oct|okt|nov|dec|dez";
const DATE = new RegExp(
  `^(\\d{1,2}[-./ ]+(${MONTHS})\\.?([-./ ]+\\d{2,4})?|(${MONTHS})[-./ ]\\d{2}(\\d{2})?|\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}( [\\d:]+)?)$`,
  "i",
);
const GENE_HEADER = /^(x|v1|id|name|symbol|genes?([ _.-]?(id|name|symbol)s?)?)$/i;
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

class Table {
  readonly rows: Row[];
  readonly #problems: Problem[] = [];
  readonly #lines = new Map<string, number>();

  constructor(readonly file: string, content: string | Uint8Array, delimiters: readonly string[]) {
    // deno-lint-ignore no-control-regex -- old spreadsheets end a file with Ctrl-Z
    const lines = decodeText(content, file, LIMITS.tableBytes).replace(/\x1a\s*$/, "").split("\n")
      .map((source, i) => ({ source, line: i + 1 }))
      .filter(({ source }) => /[^\s,;|"]/.test(source) && !/^\s*"?(#|sep=.)/i.test(source));
    // The last lines are data, whatever title stands above.
    const last = lines.slice(-20);
    const splits = (delimiter: string): boolean =>
      2 * last.filter(({ source }) => parseRows(source.trim(), delimiter)[0].length > 1).length >= last.length;
    const delimiter = delimiters.find(splits) ?? ",";
    this.rows = lines.map((line) => {
      const source = delimiter === " " ? line.source.trim().replace(/ +/g, " ") : line.source;
      const fields = parseRows(source, delimiter)[0].map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
      while (fields.at(-1) === "") fields.pop();
      return { ...line, fields };
    });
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

  checkGene(row: Row, column: number): void {
    const gene = row.fields[column] ?? "";
    const first = this.#lines.get(gene);
    if (!gene) this.complain(row, column, "this row has no gene", "name the gene, or remove the row");
    else if (DATE.test(gene)) {
      const hint = "a spreadsheet turns names such as SEPT2 and MARCH1 into dates: restore it, in a column of text";
      this.complain(row, column, `${quote(gene)} is a date, not a gene`, hint);
    } else if (first) this.complain(row, column, `${quote(gene)} is also on line ${first}`, "keep each gene once");
    else this.#lines.set(gene, row.line);
  }

  finish(): void {
    if (this.#problems.length) throw new ScenarioError(this.#problems);
  }
}

/** The genes of a list, each with its place. A title and a header are passed over. */
export function readGeneList(file: string, content: string | Uint8Array): Map<string, Place> {
  const table = new Table(file, content, ["\t", ";", ",", "|"]);
  const header = table.rows.slice(0, 5).findIndex(({ fields }) => fields.some((field) => GENE_HEADER.test(field)));
  const names = table.rows[header]?.fields ?? [];
  const best = names.findIndex((name) => /gene|symbol/i.test(name));
  const column = best >= 0 ? best : names.findIndex((name) => GENE_HEADER.test(name));
  const start = header >= 0 ? header + 1 : table.rows.findIndex(({ fields }) => !/\s/.test(fields[0] ?? ""));
  const genes = new Map<string, Place>();
  for (const row of table.rows.slice(Math.max(0, start))) {
    for (const at of header >= 0 ? [column] : [...row.fields.keys()].filter((at) => row.fields[at])) {
      table.checkGene(row, at);
      genes.set(row.fields[at], table.place(row, at));
    }
  }
  table.finish();
  if (!genes.size) refuse(`${file} lists no gene`, "write one gene on each line");
  return genes;
}

/** The least and greatest value of each gene in a table of genes by samples. */
export function readReference(
  file: string,
  content: string | Uint8Array,
  wanted: ReadonlySet<string>,
): Map<string, GeneRange> {
  const table = new Table(file, content, ["\t", ";", ",", "|", " "]);
  // Empty columns on the left are a spreadsheet's margin.
  while (table.rows.length && table.rows.every(({ fields }) => fields[0] === "")) {
    for (const row of table.rows) row.fields.shift();
  }
  const widths = table.rows.map(({ fields }) => fields.length).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  const top = table.rows.findIndex(({ fields }) => fields.length >= Math.max(2, usual - 1) || wanted.has(fields[0]));
  if (top < 0 || usual < 2) {
    refuse(`${file} holds no table`, "give each gene a row: its name, then its value in each sample");
  }
  const header = wanted.has(table.rows[top].fields[0]) ? undefined : table.rows[top];
  const rows = table.rows.slice(header ? top + 1 : top);
  // R leaves out the name of the first column, so a header may be one short.
  const width = Math.max(header?.fields.length ?? 0, usual);
  const read = numberReader(table, rows);
  const ranges = new Map<string, GeneRange>();
  for (const row of rows) {
    table.checkGene(row, 0);
    const gene = quote(row.fields[0] ?? "");
    if (row.fields.length > width) {
      const hint = "check for decimal commas in a file that is separated by commas; save it with semicolons or points";
      table.complain(row, width, `${gene} has ${row.fields.length - 1} values, but others have ${width - 1}`, hint);
      continue;
    }
    const range = { min: Infinity, max: -Infinity };
    for (let column = 1; column < width; column++) {
      const text = row.fields[column] ?? "";
      const value = read(text);
      if (value === undefined || !(value >= 0 && value < Infinity)) {
        const fault = !text
          ? "an empty value"
          : value! < 0
          ? `a negative value, ${text}`
          : `${quote(text)} for a value`;
        table.complain(row, column, `${gene} has ${fault}`, "every value must be a number, 0 or more");
        break;
      }
      range.min = Math.min(range.min, value);
      range.max = Math.max(range.max, value);
    }
    ranges.set(row.fields[0], range);
  }
  if (header && usual > header.fields.length + 1) {
    const message = `the header has ${header.fields.length} columns, but the rows have ${usual}`;
    table.complain(header, 0, message, "check for decimal commas in a file that is separated by commas");
  }
  table.finish();
  return ranges;
}

/** Decides once for the whole table whether a comma is a decimal mark, and refuses to guess. */
function numberReader(table: Table, rows: readonly Row[]): (text: string) => number | undefined {
  const find = (test: (field: string) => boolean): [Row, number] | undefined => {
    for (const row of rows) {
      const column = row.fields.findIndex((field, i) => i > 0 && test(field));
      if (column > 0) return [row, column];
    }
  };
  const comma = find((field) => /^-?\d+,\d/.test(field));
  if (!comma) return readNumber;
  const point = find((field) => /\d\.\d/.test(field));
  if (point || !find((field) => /^\d+,\d/.test(field) && !THOUSANDS.test(field))) {
    const [row, column] = comma;
    const message = `the comma in ${quote(row.fields[column])} could be a decimal comma or mark thousands`;
    refuse(message, "save the table with decimal points and without marks for thousands", table.place(row, column));
  }
  return (text) => readNumber(text.replace(",", "."));
}
