/** Inputs past each limit. As a program it prints the message for each, so that a test can cap its memory and time. */
import { readParameters } from "../../schema/cancersim/parameters.ts";
import { readGeneList, readReference } from "../../schema/gene_tables.ts";
import { LIMITS } from "../../schema/limits.ts";
import { load, refusal } from "./support.ts";

const HEAD = "mutants: { A: { growth: 1 } }\nstop: 10\n";
const times = (count: number, text: (i: number) => string, between = "\n") =>
  Array.from({ length: count }, (_, i) => text(i)).join(between);
const withMutants = (count: number) => `stop: 10\nmutants:\n${times(count, (i) => `  m${i}: { growth: 1 }`)}\n`;
const params = (text: string) => readParameters(text, "params.py");

export const OVERSIZED: Record<string, [read: () => unknown, message: RegExp]> = {
  "file size": [() => load(HEAD + "#".repeat(LIMITS.scenarioBytes)), /larger than the limit of 2,000,000 bytes/],
  "aliases of aliases": [
    () => load(`a0: &a0 [1, 1]\n${times(25, (i) => `a${i + 1}: &a${i + 1} [${times(9, () => `*a${i}`, ", ")}]`)}`),
    /limit of 200,000 values/,
  ],
  "merges of merges": [
    () => load(`a: &a { ${times(2000, (i) => `k${i}: 1`, ", ")} }\nb: { <<: [${times(200_000, () => "*a", ",")}] }`),
    /limit of 200,000 values/,
  ],
  "aliases of a long formula": [
    () => load(`${HEAD}expect: [&f "${times(400, () => "cells > 1", " or ")}", ${times(300_000, () => "*f", ", ")}]`),
    /limit of 200,000 values/,
  ],
  "nesting": [() => load(`a: ${"[".repeat(1_000_000)}`), /nested more than 32 deep/],
  "one endless line": [() => load(`a: { ${'x: "a", '.repeat(200_000)}`), /bracket is not closed|not valid YAML/],
  "formula depth": [() => load(`${HEAD}expect: ["${"(".repeat(9000)}"]`), /50 levels of brackets/],
  "formula signs": [() => load(`${HEAD}expect: ["${"-".repeat(9000)}1"]`), /50 levels of brackets/],
  "formula terms": [() => load(`${HEAD}expect: [${"1+".repeat(2000)}1]`), /1,000 terms/],
  "formula length": [() => load(`${HEAD}expect: [${"1+".repeat(900_000)}1]`), /20,000 characters/],
  "tissue size": [() => load(`${HEAD}tissue: { width: 1e12 }`), /at most 100,000/],
  "founders": [() => load(`${HEAD}cells: [{ species: A, count: 1e12 }]`), /at most 1,000,000/],
  "species": [() => load(withMutants(LIMITS.species + 1)), /more than 10,000 species/],
  "entries": [
    () => load(`${HEAD}samples: [${times(50_000, (i) => `{ name: s${i} }`, ", ")}]`),
    /at most 10,000 entries/,
  ],
  "records": [() => load(`${HEAD}record: { every: 1e-300 }`), /20,000,000 records/],
  "runs": [() => load(`${HEAD}replicates: 1e12`), /at most 10,000,000/],
  "settings": [
    () =>
      load(`${withMutants(200)}sweep:\n${times(200, (i) => `  mutants.m${i}.growth: [${times(99, String, ", ")}]`)}`),
    /limit of 10,000 settings/,
  ],
  "settings of a long scenario": [
    () => load(`${withMutants(5000)}sweep: { seed: [${times(9000, String, ", ")}] }`),
    /limit of 100,000,000 bytes/,
  ],
  "unknown keys": [() => load(HEAD + times(90_000, (i) => `key${i}: 1`)), /at least [\d,]+ more mistakes/],
  "repeated keys": [() => load(HEAD + times(100_000, () => "__proto__: 1")), /at least [\d,]+ more mistakes/],
  "wrong values": [() => load(`${HEAD}expect: [${times(100_000, () => "[]", ", ")}]`), /at least [\d,]+ more mistakes/],
  "unknown names among many": [
    () => load(`${withMutants(9000)}expect: [${times(50_000, (i) => `cells(z${i}) > 0`, ", ")}]`),
    /at least [\d,]+ more mistakes/,
  ],
  "empty entries": [() => load(`${HEAD}drugs: [${times(10_000, () => "{}", ", ")}]`), /at least [\d,]+ more mistakes/],
  "params.py nesting": [() => params(`matrix_size = ${"(".repeat(1_000_000)}`), /limit of 32 levels/],
  "params.py samples": [() => params(`sampling_positions = [${"(1,1),".repeat(200_000)}]`), /more than 10,000 samples/],
  "params.py mistakes": [() => params('a = """\\"\nb = (\n'.repeat(100_000)), /params.py:\d+:/],
  "params.py blank lines": [() => params(`x y${"\n ".repeat(500_000)}${" ".repeat(500_000)}`), /does not give a name/],
  "table size": [() => readReference("t", new Uint8Array(LIMITS.tableBytes + 1)), /limit of 200,000,000 bytes/],
  "table lines": [() => readGeneList("t", "a\n".repeat(20_000_000)), /limit of 1,000,000 lines/],
  "table line length": [() => readReference("t", "1,".repeat(20_000_000)), /2,000,000 characters/],
  "a number with endless commas": [() => load(`${HEAD}seed: 1${",111".repeat(400_000)},1`), /expected a number/],
  "carriage returns": [() => load("\r".repeat(1_000_000)), /this is empty/],
  "combining accents": [() => load(`a${"\u0301\u0323".repeat(400_000)}`), /not a scenario/],
};

if (import.meta.main) {
  for (const [name, [read]] of Object.entries(OVERSIZED)) console.log(JSON.stringify([name, refusal(read).message]));
}
