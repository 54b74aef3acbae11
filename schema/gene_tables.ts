/** Reads expression references and gene lists. */
import { type Place, quote, refuse } from "./problems.ts";
import { type Row, Table } from "./table.ts";
import { readNumber } from "./text.ts";

export interface GeneRange {
  min: number;
  max: number;
}

/** The names that the column of genes may have, the surest first. R calls a column `x` or `V1`. */
const GENE_HEADERS = [
  /^((hgnc|hugo|mgi|gene)[ _.-]?)?symbols?$|^gene[ _.-]?names?$/i,
  /^(ensembl_)?genes?([ _.-]?ids?)?$/i,
  /^(x|V1|id|Id|ID|ID_REF|name|Name|NAME)$/,
];
/** Columns that describe a gene. Some hold numbers, which must not be taken for expression. */
const ANNOTATION =
  /^(gene[ _.-]?)?(length|description|remarks?|notes?|comments?|(bio)?type|chr(om(osome)?)?|strand|(entrez|ensembl|probe)([ _.-]?gene)?([ _.-]?id)?)$/i;
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;
const UNQUOTED_COMMAS = "if commas part the columns and also mark decimals, save it with decimal points or semicolons";

/** The column that a header gives to the genes, or -1. */
function geneColumn(names: readonly string[], patterns = GENE_HEADERS): number {
  return patterns.map((pattern) => names.findIndex((name) => pattern.test(name))).find((at) => at >= 0) ?? -1;
}

/** Words in lower case tell a title from several genes on one line. */
function isTitle(field: string): boolean {
  return /\s/.test(field) && /(^|\s)\p{Ll}{2,}(?![\p{L}\p{N}])|:/u.test(field);
}

/** The genes of a list, each with its place. A title and a header are passed over. */
export function readGeneList(file: string, content: string | Uint8Array): Map<string, Place> {
  const table = new Table(file, content, ["\t", ";", ",", "|"]);
  const top = table.top.findIndex(({ fields }) => geneColumn(fields) >= 0 || !isTitle(fields[0] ?? ""));
  const column = geneColumn(table.top[top]?.fields ?? []);
  const genes = new Map<string, Place>();
  for (const line of table.lines.slice(column >= 0 ? top + 1 : Math.max(0, top))) {
    const row = table.row(line);
    for (const at of column >= 0 ? [column] : [...row.fields.keys()].filter((at) => row.fields[at])) {
      const gene = row.fields[at] ?? "";
      const hint = "write one gene on each line, and start a title with #";
      if (!table.checkGene(row, at)) continue;
      if (geneColumn([gene], GENE_HEADERS.slice(0, 2)) === 0) {
        table.complain(row, at, `${quote(gene)} is a header, but stands below other lines`, hint);
      } else if (/\s/.test(gene)) table.complain(row, at, `${quote(gene)} has a space, so it is not one gene`, hint);
      genes.set(gene, table.place(row, at));
    }
  }
  table.finish();
  if (!genes.size) refuse(`${file} lists no gene`, "write one gene on each line");
  return genes;
}

/** The least and greatest value of each gene in a table of genes by samples. */
export function readReference(file: string, content: string | Uint8Array): Map<string, GeneRange> {
  const table = new Table(file, content, ["\t", ";", ",", "|", " "]);
  const { first, width, genes, samples } = layoutOf(table);
  const numbers = new NumberReader(table);
  const ranges = new Map<string, GeneRange>();
  for (const line of table.lines.slice(first)) {
    const row = table.row(line);
    table.checkGene(row, genes);
    const gene = quote(row.fields[genes] ?? "");
    if (row.fields.length > width) {
      const message = `${gene} has ${row.fields.length} columns, but the table has ${width}`;
      table.complain(row, width, message, UNQUOTED_COMMAS);
      continue;
    }
    const range = { min: Infinity, max: -Infinity };
    for (const column of samples) {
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
          "write a plain number, 0 or more, without thousands separators; remove a column that is not a sample",
        );
        break;
      }
      range.min = Math.min(range.min, value);
      range.max = Math.max(range.max, value);
    }
    ranges.set(row.fields[genes], range);
  }
  table.finish();
  numbers.finish();
  return ranges;
}

/** The first line of data, below any title and header; the number of columns; and which of them hold what. */
function layoutOf(table: Table): { first: number; width: number; genes: number; samples: number[] } {
  const { top, file } = table;
  const noTable = (): never =>
    refuse(`${file} holds no table`, "give each gene a row: its name, then its value in each sample");
  const widths = top.map(({ fields }) => fields.length).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  const isNumber = (field: string): boolean => readNumber(field.replace(",", ".")) !== undefined;
  const isWide = (row: Row | undefined): boolean => (row?.fields.length ?? 0) >= Math.max(2, usual - 1);
  const namesGenes = (row: Row | undefined): boolean => geneColumn(row?.fields ?? []) >= 0;
  // A header may have numbers too, such as times: then it names the genes' column, or leaves it blank or out.
  const first = top.findIndex((row, i) =>
    row.fields.some(isNumber) && row.fields.length > 1 && !namesGenes(row) &&
    (row.fields[0] !== "" || namesGenes(top[i - 1])) &&
    (row.fields.length >= usual || isWide(top[i - 1]))
  );
  if (first < 0) noTable();
  const header = (top[first - 1]?.fields.length ?? 0) > 1 ? top[first - 1] : undefined;
  const given = header?.fields ?? [];
  const named = geneColumn(given, GENE_HEADERS.slice(0, 2));
  // R leaves out the name of the first column, so a header may be one short.
  if (header && usual > given.length + (named === 0 || given[0] === "" ? 0 : 1)) {
    refuse(
      `the header has ${given.length} columns, but the rows have ${usual}`,
      UNQUOTED_COMMAS,
      table.place(header, 0),
    );
  }
  const names = header && usual > given.length ? ["", ...given] : given;
  const width = Math.max(names.length, usual, 2);
  const genes = Math.max(0, geneColumn(names, GENE_HEADERS.slice(0, 2)));
  const hasPlaces = names.some((name) => /^chr(om(osome)?)?$/i.test(name));
  const isSample = (column: number): boolean => {
    const name = names[column] ?? "";
    const describes = ANNOTATION.test(name) || (hasPlaces && /^(start|end)$/i.test(name)) ||
      geneColumn([name], GENE_HEADERS.slice(0, 2)) === 0 || /^(id|name)$/i.test(name);
    // An unnamed column holds row numbers if it is left of the genes, and is a gap if it is empty.
    return column !== genes && !describes && !(column < genes && /^(X|\.\.\.1|Unnamed: 0)?$/.test(name)) &&
      (name !== "" || top.slice(first).some(({ fields }) => fields[column]));
  };
  const samples = Array.from({ length: width }, (_, column) => column).filter(isSample);
  return samples.length ? { first, width, genes, samples } : noTable();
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
