/** The samples forest as a table and as Newick. */
import type { Forest, Tip } from "../assays/forest.ts";
import { NO_PARENT } from "../engine/genealogy.ts";
import { splitSpecies } from "../schema/species.ts";
import { writeRow } from "./csv.ts";
import type { Writer } from "./writer.ts";

export function writeForest(out: Writer, forest: Forest, speciesNames: readonly string[]): void {
  const species = speciesNames.map(splitSpecies);
  writeRow(out, ["cell_id", "ancestor", "mutant", "epistate", "sample", "birth_time"]);
  forest.each((row, sample) => {
    const { mutant, epistate } = species[forest.species[row]];
    writeRow(out, [forest.id[row], forest.id[forest.parent[row]], mutant, epistate, sample, forest.birthTime[row]]);
  });
}

/** An underscore is quoted too, as Newick reads a bare one as a space. */
function label(text: string): string {
  return /^[A-Za-z0-9.+-]+$/.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
}

/**
 * One tree a line. A branch is a cell's life: it ends at her division, where her id names the node, or in the tip
 * `sample.id` when she was sampled. If she lived on, the tip has no length and branches off at that time.
 */
export function writeNewick(out: Writer, { id, parent, birthTime, tips }: Forest): void {
  const firstChild = new Int32Array(id.length).fill(-1);
  const sibling = new Int32Array(id.length).fill(-1);
  for (let row = id.length - 1; row >= 0; row--) {
    if (parent[row] === NO_PARENT) continue;
    sibling[row] = firstChild[parent[row]];
    firstChild[parent[row]] = row;
  }
  const firstTip = new Int32Array(id.length + 1);
  for (const { row } of tips) firstTip[row + 1]++;
  for (let row = 0; row < id.length; row++) firstTip[row + 1] += firstTip[row];

  const tipLabel = ({ sample, row }: Tip): string => label(`${sample}.${id[row]}`);
  const sideTips = (row: number): Tip[] => tips.slice(firstTip[row], firstTip[row + 1] - +(firstChild[row] < 0));
  const open = (row: number): void => {
    for (const tip of sideTips(row)) out.text(`(${tipLabel(tip)}:0,`);
    if (firstChild[row] >= 0) out.text("(");
  };
  const close = (row: number): void => {
    const last = tips[firstTip[row + 1] - 1];
    let end = firstChild[row] < 0 ? last.time : birthTime[firstChild[row]];
    out.text(firstChild[row] < 0 ? tipLabel(last) : `)${id[row]}`);
    for (const { time } of sideTips(row).reverse()) {
      out.text(":").number(end - time).text(")");
      end = time;
    }
    out.text(":").number(end - birthTime[row]);
  };

  for (let root = 0; root < id.length; root++) {
    if (parent[root] !== NO_PARENT) continue;
    // Some readers refuse a tree that is a bare tip.
    const bare = firstChild[root] < 0 && !sideTips(root).length;
    if (bare) out.text("(");
    for (let row = root; row >= 0; row = sibling[row]) {
      for (open(row); firstChild[row] >= 0; open(row)) row = firstChild[row];
      for (close(row); sibling[row] < 0 && row !== root; close(row)) row = parent[row];
      out.text(row !== root ? "," : bare ? ");\n" : ";\n");
    }
  }
}
