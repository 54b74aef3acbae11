/** Reads expression references and gene lists, as spreadsheets and R save them. */
// @ts-types="npm:@types/d3-dsv@3.0.7"
import { dsvFormat } from "npm:d3-dsv@3.0.1";
import { grouped, LIMITS } from "./limits.ts";
import { type Place, type Problem, quote, refuse, ScenarioError } from "./problems.ts";
import { decodeText, readNumber } from "./text.ts";

/** The fields of each line of delimited text. The one place that touches the CSV library. */
export function parseRows(text: string, delimiter = ","): string[][] {
  return dsvFormat(delimiter).parseRows(text);
}

interface Line {
  line: number;
  source: string;
}

interface Row extends Line {
  fields: string[];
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
const GENE_HEADER = /^(x|v1|id|id_ref|name|((hgnc|hugo|mgi)_)?symbol|(ensembl_)?genes?([ _.-]?(id|name|symbol)s?)?)$/i;
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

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

class Table {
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
    const last = this.lines.slice(-20);
    const splits = (delimiter: string): boolean =>
      2 * last.filter(({ source }) => parseRows(source.trim(), delimiter)[0].length > 1).length >= last.length;
    this.#delimiter = delimiters.find(splits) ??
      delimiters.find((d) => last.some(({ source }) => source.includes(d))) ?? ",";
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

  checkGene(row: Row, column: number): void {
    const gene = row.fields[column] ?? "";
    const first = this.#lineOfGene.get(gene);
    if (!gene) this.complain(row, column, "this row has no gene", "name the gene, or remove the row");
    else if (DATE.test(gene)) {
      const hint = "a spreadsheet turns names such as SEPT2 and MARCH1 into dates: restore it, in a column of text";
      this.complain(row, column, `${quote(gene)} is a date, not a gene`, hint);
    } else if (first) this.complain(row, column, `${quote(gene)} is also on line ${first}`, "keep each gene once");
    else this.#lineOfGene.set(gene, row.line);
  }

  finish(): void {
    if (this.#problems.length) throw new ScenarioError(this.#problems);
  }
}

/** Words in lower case tell a title from several genes on one line. */
function isTitle(field: string): boolean {
  return /\s/.test(field) && /(^|\s)\p{Ll}{2,}(?![\p{L}\p{N}])|:/u.test(field);
}

/** The genes of a list, each with its place. A title and a header are passed over. */
export function readGeneList(file: string, content: string | Uint8Array): Map<string, Place> {
  const table = new Table(file, content, ["\t", ";", ",", "|"]);
  const header = table.top.slice(0, 5).findIndex(({ fields }) => fields.some((field) => GENE_HEADER.test(field)));
  const names = table.top[header]?.fields ?? [];
  const best = names.findIndex((name) => /gene|symbol/i.test(name));
  const column = best >= 0 ? best : names.findIndex((name) => GENE_HEADER.test(name));
  const start = header >= 0 ? header + 1 : table.top.findIndex(({ fields }) => !isTitle(fields[0] ?? ""));
  const genes = new Map<string, Place>();
  for (const line of table.lines.slice(Math.max(0, start))) {
    const row = table.row(line);
    for (const at of header >= 0 ? [column] : [...row.fields.keys()].filter((at) => row.fields[at])) {
      table.checkGene(row, at);
      if (/\s/.test(row.fields[at] ?? "") && !DATE.test(row.fields[at])) {
        const hint = "write one gene on each line, and start a title with #";
        table.complain(row, at, `${quote(row.fields[at])} has a space, so it is not one gene`, hint);
      }
      genes.set(row.fields[at], table.place(row, at));
    }
  }
  table.finish();
  if (!genes.size) refuse(`${file} lists no gene`, "write one gene on each line");
  return genes;
}

/** The least and greatest value of each gene in a table of genes by samples. */
export function readReference(file: string, content: string | Uint8Array): Map<string, GeneRange> {
  const table = new Table(file, content, ["\t", ";", ",", "|", " "]);
  const { first, width } = layoutOf(table);
  const numbers = new NumberReader(table);
  const ranges = new Map<string, GeneRange>();
  for (const line of table.lines.slice(first)) {
    const row = table.row(line);
    table.checkGene(row, 0);
    const gene = quote(row.fields[0] ?? "");
    if (row.fields.length > width) {
      const message = `${gene} has ${row.fields.length - 1} values, but the table has ${width - 1} samples`;
      table.complain(row, width, message, UNQUOTED_COMMAS);
      continue;
    }
    const range = { min: Infinity, max: -Infinity };
    for (let column = 1; column < width; column++) {
      const value = numbers.read(row, column);
      if (value === undefined || !(value >= 0 && value < Infinity)) {
        const text = row.fields[column] ?? "";
        const fault = !text
          ? "an empty value"
          : value! < 0
          ? `a negative value, ${text}`
          : `${quote(text)} for a value`;
        table.complain(
          row,
          column,
          `${gene} has ${fault}`,
          "after the gene, each column must hold a number, 0 or more",
        );
        break;
      }
      range.min = Math.min(range.min, value);
      range.max = Math.max(range.max, value);
    }
    ranges.set(row.fields[0], range);
  }
  table.finish();
  numbers.finish();
  return ranges;
}

const UNQUOTED_COMMAS = "if commas part the columns and also mark decimals, save it with decimal points or semicolons";

/** The first line of data, below any title and header, and the number of columns. */
function layoutOf(table: Table): { first: number; width: number } {
  const { top, file } = table;
  const widths = top.map(({ fields }) => fields.length).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  const isNumber = (field: string): boolean => readNumber(field.replace(",", ".")) !== undefined;
  // A header may have numbers too, such as times: then it names the first column, or leaves it blank or out.
  const first = top.findIndex(({ fields: [name = "", ...values] }, i) =>
    values.some(isNumber) && name !== "" && !GENE_HEADER.test(name) &&
    (values.length + 1 >= usual || (top[i - 1]?.fields.length ?? 0) >= Math.max(2, usual - 1))
  );
  if (first < 0) refuse(`${file} holds no table`, "give each gene a row: its name, then its value in each sample");
  const header = top[first - 1];
  if (!header || header.fields.length < 2) return { first, width: Math.max(2, usual) };
  // R leaves out the name of the first column, so a header may be one short.
  const named = /^(genes?([ _.]?(id|name|symbol))?|symbol)?$/i.test(header.fields[0]);
  if (usual > header.fields.length + (named ? 0 : 1)) {
    const message = `the header has ${header.fields.length} columns, but the rows have ${usual}`;
    refuse(message, UNQUOTED_COMMAS, table.place(header, 0));
  }
  return { first, width: Math.max(header.fields.length, usual) };
}

/** Reads a comma as a decimal mark, and at the end refuses a table in which that was a guess. */
class NumberReader {
  #comma: [Row, number] | undefined;
  #surelyDecimal = false;
  #point = false;

  constructor(readonly table: Table) {}

  read(row: Row, column: number): number | undefined {
    const text = row.fields[column] ?? "";
    this.#point ||= text.includes(".");
    if (!text.includes(",")) return readNumber(text);
    this.#comma ??= [row, column];
    this.#surelyDecimal ||= !THOUSANDS.test(text);
    return readNumber(text.replace(",", "."));
  }

  finish(): void {
    if (!this.#comma || (this.#surelyDecimal && !this.#point)) return;
    const [row, column] = this.#comma;
    const message = `the comma in ${quote(row.fields[column])} could be a decimal comma or mark thousands`;
    refuse(
      message,
      "save the table with decimal points and without marks for thousands",
      this.table.place(row, column),
    );
  }
}
