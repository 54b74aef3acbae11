/** Variant calls as a table and as VCF. */
import { CALL_WIDTH, type Calls, DEPTH, EVENT, INDEX, READS, TRUE_FREQUENCY } from "../assays/sequencing.ts";
import { COMMA, field, NEWLINE, writeRow } from "./csv.ts";
import { VERSION } from "./version.ts";
import type { Writer } from "./writer.ts";

/** Positions lie this far apart, so that no tool joins neighbours into one variant. */
const SPACING = 10;
const TAB = 9, COLON = 58;

export function writeVariants(out: Writer, calls: readonly Calls[]): void {
  writeRow(out, ["sample", "mutation_id", "additional_mut_id", "true_frequency", "depth", "reads", "frequency"]);
  for (const { sample, values } of calls) {
    const name = field(sample);
    for (let at = 0; at < values.length; at += CALL_WIDTH) {
      out.text(name).byte(COMMA);
      for (let column = 0; column < CALL_WIDTH; column++) out.number(values[at + column]).byte(COMMA);
      out.number(values[at + READS] / values[at + DEPTH]).byte(NEWLINE);
    }
  }
}

/** Visits each mutation that any sample has, with where each sample holds it, or -1. */
function eachMutation(calls: readonly Calls[], visit: (event: number, index: number, places: number[]) => void): void {
  const next = calls.map(() => 0);
  const places = calls.map(() => -1);
  for (;;) {
    let event = Infinity, index = Infinity;
    for (let sample = 0; sample < calls.length; sample++) {
      const { values } = calls[sample], at = next[sample];
      if (at < values.length && (values[at + EVENT] - event || values[at + INDEX] - index) < 0) {
        event = values[at + EVENT];
        index = values[at + INDEX];
      }
    }
    if (event === Infinity) return;
    for (let sample = 0; sample < calls.length; sample++) {
      const { values } = calls[sample], at = next[sample];
      const held = at < values.length && values[at + EVENT] === event && values[at + INDEX] === index;
      places[sample] = held ? at : -1;
      if (held) next[sample] += CALL_WIDTH;
    }
    visit(event, index, places);
  }
}

export function writeVcf(out: Writer, calls: readonly Calls[]): void {
  let records = 0;
  eachMutation(calls, () => records++);
  out.text(`##fileformat=VCFv4.2
##source=clonefield ${VERSION}
##comment=Simulated data. Positions and bases are synthetic: they belong to no real genome.
##contig=<ID=synthetic,length=${SPACING * (records + 1)}>
##FILTER=<ID=PASS,Description="Detected in at least one sample">
##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype; missing where the mutation was not detected">
##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Read depth">
##FORMAT=<ID=AD,Number=R,Type=Integer,Description="Reference and variant reads">
##FORMAT=<ID=AF,Number=A,Type=Float,Description="Variant reads over depth">
##FORMAT=<ID=TF,Number=A,Type=Float,Description="True allele frequency among the tumour cells">
#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t${calls.map(({ sample }) => sample).join("\t")}\n`);
  let position = 0;
  eachMutation(calls, (event, index, places) => {
    out.text("synthetic\t").number(position += SPACING).text("\tm").number(event).text("_").number(index);
    out.text("\tC\tT\t.\tPASS\t.\tGT:DP:AD:AF:TF");
    for (let sample = 0; sample < calls.length; sample++) {
      const { values } = calls[sample], at = places[sample];
      if (at < 0) {
        out.text("\t./.:.:.:.:.");
        continue;
      }
      const depth = values[at + DEPTH], reads = values[at + READS];
      out.byte(TAB).text("0/1:").number(depth).byte(COLON).number(depth - reads).byte(COMMA).number(reads);
      out.byte(COLON).number(reads / depth).byte(COLON).number(values[at + TRUE_FREQUENCY]);
    }
    out.byte(NEWLINE);
  });
}
