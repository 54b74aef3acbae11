/** Gives each pathway its genes, and each gene its range of expression. */
import { own } from "./data.ts";
import { type GeneRange, readGeneList, readReference } from "./gene_tables.ts";
import { LIMITS } from "./limits.ts";
import { type Finding, type KeyPath, type Place, quote, ScenarioError } from "./problems.ts";
import { closest } from "./spelling.ts";
import type { Expression, Pathway } from "./types.ts";

export interface Gene extends GeneRange {
  name: string;
}

/** The content of the files that a scenario names, by the path that it gives. */
export type Inputs = Record<string, Uint8Array | string>;

/** What was read from each file, since every setting of a sweep and every run asks again. */
const READINGS = new WeakMap<Inputs, Map<string, unknown>>();

/** Each pathway's genes with their ranges. Mistakes go to `findings`, with paths below `base`. */
export function calibrate(
  expression: { reference?: Expression["reference"]; pathways?: Record<string, Partial<Pathway> | undefined> },
  inputs: Inputs,
  findings: Finding[],
  base: KeyPath = ["expression"],
): Map<string, Gene[]> {
  // A file that could not be read is reported where it is named.
  const known = READINGS.get(inputs) ?? READINGS.set(inputs, new Map()).get(inputs)!;
  const read = <T>(
    file: string,
    path: KeyPath,
    key: string,
    reader: (content: Uint8Array | string) => T,
  ): T | undefined => {
    const content = own(inputs, file);
    try {
      if (content !== undefined && !known.has(key)) known.set(key, reader(content));
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      known.set(key, error);
    }
    const reading = known.get(key);
    if (!(reading instanceof ScenarioError)) return reading as T | undefined;
    findings.push(...reading.problems.map((problem) => ({ ...problem, path })));
  };

  const lists = Object.entries(expression.pathways ?? {}).map(([name, pathway = {}]) => {
    const { genes = [] } = pathway;
    const path = [...base, "pathways", name];
    const listed: { gene: string; path: KeyPath; place?: Place }[] = typeof genes === "string"
      ? [...read(genes, [...path, "genes"], `list ${genes}`, (content) => readGeneList(genes, content)) ?? []].map((
        [gene, place],
      ) => ({
        gene,
        path,
        place,
      }))
      : genes.map((gene, i) => ({ gene, path: [...path, "genes", i] }));
    return { name, pathway, path, listed };
  });
  const { reference } = expression;
  const ranges = reference === undefined
    ? undefined
    : read(reference, [...base, "reference"], `table ${reference}`, (text) => readReference(reference, text));

  let hints = 0;
  return new Map(lists.map(({ name, pathway: { min, max }, path, listed }) => {
    const fail = (at: KeyPath, message: string, hint: string, place?: Place): [] => {
      if (findings.length <= LIMITS.problemsFound) findings.push({ path: at, message, hint, place });
      return [];
    };
    for (const [key, levels] of Object.entries({ min, max })) {
      if (!Array.isArray(levels) || !listed.length || levels.length === listed.length) continue;
      const message = `there are ${levels.length} numbers for ${listed.length} genes`;
      return [name, fail([...path, key], message, "give one number, or one for each gene")];
    }
    const seen = new Set<string>();
    const genes = listed.flatMap(({ gene, path: at, place }, i): Gene[] => {
      if (seen.has(gene)) return fail(at, `${quote(gene)} is listed twice`, "keep each gene once");
      seen.add(gene);
      if (min !== undefined && max !== undefined) {
        const [low, high] = [min, max].map((levels) => Array.isArray(levels) ? levels[i] : levels);
        if (low <= high) return [{ name: gene, min: low, max: high }];
        const hint = "swap them; for a gene that the pathway represses, use 1 minus the activity";
        return i && !Array.isArray(min) && !Array.isArray(max)
          ? []
          : fail([...path, "min"], `the min of ${quote(gene)} is above its max`, hint);
      }
      const range = ranges?.get(gene);
      if (range || !ranges) return range ? [{ name: gene, ...range }] : [];
      // Searching a genome for each of thousands of missing genes would take minutes.
      const likely = hints++ < 20 ? closest(gene, ranges.keys()) : undefined;
      const hint = likely ? `did you mean ${quote(likely)}?` : "add it to the reference, or remove it from the pathway";
      return fail(at, `the gene ${quote(gene)} is not in ${reference}`, hint, place);
    });
    return [name, genes];
  }));
}
