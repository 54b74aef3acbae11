import { parseRows } from "../schema/table.ts";
import { printable } from "../schema/problems.ts";
import type { Writer } from "./writer.ts";

export const COMMA = 44, NEWLINE = 10;

export type Field = string | number | undefined;

/** What a spreadsheet would take for a formula. A lone `+` or `-`, which is an epistate, it leaves as text. */
const FORMULA = /^'* *(?:[=@]|[+-].)/;

/** Text as one field on one line. An apostrophe goes before what would otherwise be run as a formula. */
export function field(text: string): string {
  const plain = printable(text);
  const inert = FORMULA.test(plain) ? `'${plain}` : plain;
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function writeRow(out: Writer, fields: readonly Field[]): void {
  for (let i = 0; i < fields.length; i++) {
    const value = fields[i];
    if (i) out.byte(COMMA);
    if (typeof value === "number") out.number(value);
    else if (value) out.text(field(value));
  }
  out.byte(NEWLINE);
}

/** The fields of a line that `writeRow` wrote. */
export function readRow(line: string): string[] {
  const fields = line.includes('"') ? parseRows(line)[0] : line.split(",");
  return line.includes("'")
    ? fields.map((text) => text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text)
    : fields;
}
