import { leastValue } from "../distribution.ts";
import { namesIn } from "../formula.ts";
import { grouped, LIMITS } from "../limits.ts";
import { calibrate, type Inputs } from "../pathways.ts";
import { type KeyPath, quote } from "../problems.ts";
import { expression as expressionSchema } from "../sections.ts";
import type { Expression, Genome, OffLatticeRates, Pathway } from "../types.ts";
import type { Checker } from "./checker.ts";
import { checkFormula } from "./formulas.ts";
import { checkDistribution } from "./mutants.ts";

export function checkGenome(checker: Checker, genome: Partial<Genome>, base: KeyPath): void {
  const counts = genome.mutations_per_daughter;
  const path = [...base, "mutations_per_daughter"];
  if (counts === undefined || !checkDistribution(checker, counts, path)) return;
  const listed = typeof counts === "number" ? [counts] : Array.isArray(counts) ? counts : [];
  const wrong = listed.find((count) => !Number.isInteger(count) || count < 0 || count > LIMITS.mutationsPerCell);
  if (wrong === undefined) return;
  const hint = `write a whole number from 0 to ${grouped(LIMITS.mutationsPerCell)}, ` +
    "or a mean as in { distribution: poisson, mean: 2.5 }";
  checker.add(path, `a cell cannot gain ${wrong} mutations`, hint);
}

const ASSAYS_OF_KEY = {
  error: ["microarray"],
  bcv: ["bulk-rna-seq", "single-cell"],
  bcv_df: ["bulk-rna-seq", "single-cell"],
  dropout: ["single-cell"],
};

export function checkExpression(
  checker: Checker,
  expression: Partial<Expression>,
  inputs: Inputs,
  base: KeyPath,
): void {
  const { assay, pathways, dummy_genes: dummies, reference } = expression;
  checker.time(expression.every, [...base, "every"]);
  for (const key of ["error", "bcv", "bcv_df", "dropout"] as const) {
    const unchanged = expression[key] === undefined || expression[key] === expressionSchema.shape[key].parse(undefined);
    if (unchanged || !assay || ASSAYS_OF_KEY[key].includes(assay)) continue;
    const hint = `remove it, or write assay: ${ASSAYS_OF_KEY[key][0]}`;
    checker.unwanted([...base, key], `${key} has no effect on the ${assay} assay`, hint);
  }
  const values = [...base, "dummy_genes", "values"];
  if (dummies?.values !== undefined && checkDistribution(checker, dummies.values, values)) {
    const least = leastValue(dummies.values);
    if (least < 0 && least > -Infinity) {
      checker.add(values, "expression cannot be negative", "keep the values at 0 or more");
    }
  }
  if (pathways && !Object.keys(pathways).length) {
    checker.lacking([...base, "pathways"], "there is no pathway", "add one, with its genes and activity");
  }
  for (const [name, pathway] of Object.entries(pathways ?? {})) {
    if (!pathway) continue;
    const path = [...base, "pathways", name];
    checkActivity(checker, pathway.activity, [...path, "activity"]);
    if (pathway.transform && assay === "single-cell") {
      checker.unwanted(
        [...path, "transform"],
        "a transform acts on the mean of many cells",
        "remove it for single cells",
      );
    }
    if ((pathway.min === undefined) !== (pathway.max === undefined)) {
      checker.lacking(path, "min and max go together", "give both, or neither and a reference");
    } else if (pathway.min === undefined && reference === undefined) {
      if (checker.findings.some((finding) => finding.path[base.length] === "reference")) continue;
      const genes = Array.isArray(pathway.genes) ? quote(pathway.genes[0]) : "its genes";
      const message = `the pathway ${quote(name)} is not calibrated: nothing gives the range of ${genes}`;
      checker.lacking(
        path,
        message,
        "add reference: with a table of genes by samples, or give the pathway min and max",
      );
    }
  }
  calibrate(expression, inputs, checker.findings, base);
}

function checkActivity(checker: Checker, activity: Pathway["activity"] | undefined, path: KeyPath): void {
  if (typeof activity === "number" && (activity < 0 || activity > 1)) {
    checker.add(
      path,
      `an activity is from 0 to 1, but this is ${activity}`,
      "write a number from 0 to 1, or a formula",
    );
  }
  const term = typeof activity === "string" ? checkFormula(checker, activity, path, "activity")?.term : undefined;
  const { model, rates } = checker.around;
  const largest = rates.reduce((most, type) => Math.max(most, (type as OffLatticeRates | undefined)?.size ?? 1), 1);
  const least = model.space === "grid"
    ? 1
    : model.name === "off-lattice"
    ? Math.ceil(141.5 * Math.sqrt(largest)) / 100
    : 0;
  for (const { name, argument, span } of term ? namesIn(term) : []) {
    if (name !== "local_density" || argument?.kind !== "number") continue;
    if (!least) checker.add(path, "local_density needs cells with a size", "use a built-in model", { span });
    else if (argument.value > 0 && (argument.value < least || argument.value > 100)) {
      const message = `a radius of ${argument.value} ${
        argument.value > 100 ? "is not local" : "may end inside the cell"
      }`;
      checker.add(path, message, `write a radius from ${least} to 100`, { span: argument.span });
    }
  }
}
