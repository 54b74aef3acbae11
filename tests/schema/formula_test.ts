import { FormulaError, parseFormula, type Term } from "../../schema/formula.ts";
import { VOCABULARY } from "../../schema/vocabulary.ts";
import { assert, fc } from "../support.ts";

function bracketed(term: Term): string {
  if (term.kind === "number") return String(term.value);
  if (term.kind === "unary") return `(${term.operator} ${bracketed(term.operand)})`;
  if (term.kind === "binary") return `(${bracketed(term.left)} ${term.operator} ${bracketed(term.right)})`;
  const inside = term.argument ? bracketed(term.argument) : term.of;
  return inside === undefined ? term.name : `${term.name}[${inside}]`;
}

Deno.test("a formula binds as in arithmetic, then comparison, not, and, or", () => {
  const cases = {
    "1 - 2 - 3 * 4 / -5": "((1 - 2) - ((3 * 4) / (- 5)))",
    "not time > 1 or cells != 2 and deaths <= 3": "((not (time > 1)) or ((cells != 2) and (deaths <= 3)))",
    "!a && b || c & d | e": "((((not a) and b) or (c and d)) or e)",
    "Cells( B+ )>=1e3 AND TIME<100_000": "((cells[B+] >= 1000) and (time < 100000))",
    "cells(clone 1-a)-cells(B-)": "(cells[clone 1-a] - cells[B-])",
    'happened("5-FU (high)") or notable': "(happened[5-FU (high)] or notable)",
    "mean((cells + .5) * 2)": "mean[((cells + 0.5) * 2)]",
  };
  for (const [text, tree] of Object.entries(cases)) assert.equal(bracketed(parseFormula(text)), tree);
});

Deno.test("any text gives a tree, or an error that points into the text", () => {
  const signs = [..."()()+-*/<>=!&|,.\"' \n_e", "and", "or", "not", "1", "0.5", "1e999", "A", "“", "𝑥"];
  const tokens = fc.array(fc.constantFrom(...signs, ...signs, ...VOCABULARY.keys()), { maxLength: 8 });
  let parsed = 0;
  fc.assert(
    fc.property(fc.oneof(tokens.map((parts) => parts.join("")), fc.string({ unit: "binary" })), (text) => {
      let span;
      try {
        span = parseFormula(text).span;
        parsed++;
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        span = error.span;
      }
      assert.ok(span[0] >= 0 && span[0] <= span[1] && span[1] <= text.length);
    }),
    { numRuns: 10_000 },
  );
  assert.ok(parsed > 100);
});
