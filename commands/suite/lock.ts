/** `scenarios.lock`: for each scenario of a folder, the digest that it gave, one sorted line each. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { fingerprint } from "../../output/scenario_files.ts";
import { placeIn, printable, refuse } from "../../schema/problems.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { decodeText } from "../../schema/text.ts";
import { readInput, writeFile } from "../files.ts";

const LOCK_FORMAT = 1;
const LOCK_BYTES = 20_000_000;
const HEADER = `# clonefield lock, format ${LOCK_FORMAT}. Written by: clonefield test --update\n`;

export interface Locked {
  scenario: string;
  result: string;
}

/** The keys that never change a digest. */
const BYSTANDERS = [
  "name",
  "description",
  "record",
  "measure",
  "expect",
  "sequencing",
  "expression",
  "genome",
  "inputs",
];

/** A hash of what can change a digest, and of nothing else. */
export function scenarioHash(scenario: Scenario): string {
  const { model, genome, origin, inputs } = scenario;
  const steering = Object.entries(scenario).filter(([key]) => !BYSTANDERS.includes(key));
  const mutating = model === "generations" ? genome?.mutation_probability ?? 1 : 1;
  return fingerprint(JSON.stringify([steering, mutating]), origin ? { origin: inputs![origin] } : {}).slice(0, 12);
}

export class Lock {
  readonly file: string;
  readonly exists: boolean;
  readonly #entries = new Map<string, Locked>();

  constructor(private readonly folder: string) {
    const file = this.file = join(folder, "scenarios.lock");
    this.exists = existsSync(file);
    const text = this.exists ? decodeText(readInput(file, LOCK_BYTES), file, LOCK_BYTES) : "";
    const format = Number(/^# clonefield lock, format (\d+)/m.exec(text)?.[1]);
    if (format > LOCK_FORMAT) {
      refuse(`${file} has format ${format}, and this clonefield reads up to ${LOCK_FORMAT}`, "upgrade clonefield");
    }
    for (const { 0: line, index } of text.matchAll(/^(?!# )\S.*$/gm)) {
      const [, name, scenario, result] = /^(.*\S) +scenario=(\w+) +result=(\w+)\s*$/.exec(line) ?? [];
      if (name === undefined || this.#entries.has(name)) {
        const hint = "if git left a conflict here, keep one side; or delete the file and run test --update";
        refuse(
          name ? "this scenario is locked twice" : "this is not a line of a lock file",
          hint,
          placeIn(file, text, index, index + line.length),
        );
      }
      this.#entries.set(name, { scenario, result });
    }
  }

  #key(file: string): string {
    return printable(basename(file)).normalize("NFC").replace(/^(# | )/, "./$1");
  }

  get(file: string): Locked | undefined {
    return this.#entries.get(this.#key(file));
  }

  set(file: string, locked: Locked): void {
    this.#entries.set(this.#key(file), locked);
  }

  /** The locked scenarios whose files are gone. */
  stale(): string[] {
    const present = (name: string): boolean =>
      [name, name.normalize("NFD")].some((form) => existsSync(join(this.folder, form)));
    return [...this.#entries.keys()].filter((name) => !present(name));
  }

  write(): void {
    for (const name of this.stale()) this.#entries.delete(name);
    const lines = [...this.#entries].map(([name, { scenario, result }]) =>
      `${name}  scenario=${scenario}  result=${result}\n`
    );
    writeFile(this.file, HEADER + lines.sort().join(""));
  }
}
