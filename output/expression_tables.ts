import type { ExpressionResult } from "../assays/expression.ts";
import { COMMA, field, NEWLINE, writeRow } from "./csv.ts";
import type { Writer } from "./writer.ts";

export function writeExpression(out: Writer, { genes, columns, values }: ExpressionResult): void {
  writeRow(out, ["gene", ...columns.map(({ name }) => name)]);
  genes.forEach((gene, row) => {
    out.text(field(gene));
    for (const value of values[row]) out.byte(COMMA).number(value);
    out.byte(NEWLINE);
  });
}

/** One row for each pathway and column of `expression.csv`. A bulk sample has no cell and no species. */
export function writePathways(out: Writer, { columns, pathways }: ExpressionResult): void {
  writeRow(out, ["sample", "time", "cell_id", "species", "pathway", "activity"]);
  columns.forEach(({ name, time, cellId, species }, column) => {
    for (const pathway of pathways) {
      writeRow(out, [name, time, cellId, species, pathway.name, pathway.activity[column]]);
    }
  });
}
