/** Runs the statistical comparisons: `deno task validation [SUITE...]`. */
import { Comparisons, type Suite } from "./comparison.ts";

const SUITES = ["lattice", "generations", "off_lattice", "expression"];

const unknown = Deno.args.find((name) => !SUITES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Name any of ${SUITES.join(", ")}, or none to run them all.`);
  Deno.exit(2);
}

const totals = { pass: 0, FAIL: 0, info: 0 };
for (const suiteName of Deno.args.length > 0 ? Deno.args : SUITES) {
  const { default: suite }: { default: Suite } = await import(`./${suiteName}.ts`);
  const compare = new Comparisons();
  await suite(compare);
  for (const { status, name, detail } of compare.verdicts()) {
    totals[status]++;
    console.log(`${status}  ${suiteName}: ${name}: ${detail}`);
  }
}
console.log(`${totals.pass} passed, ${totals.FAIL} failed`);
Deno.exit(totals.FAIL > 0 ? 1 : 0);
