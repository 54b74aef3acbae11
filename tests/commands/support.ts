import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseRows } from "../../schema/table.ts";
import { assert, CLI, clonefield } from "../support.ts";

export const SMALL = `
tissue: { death_activation: 10 }
mutants:
  A: { growth: 0.4, death: 0.05 }
  B+: { growth: 0.3, switch: 0.1 }
  B-: { growth: 0.1, switch: 0.1 }
mutations:
  - { name: hit, from: A, to: B, when: cells >= 50, cell: border }
drugs:
  - { name: chemo, targets: [A], start: 20, duration: 5, set: { death: 0.6 } }
stop: { time: 30 }
measure: { share: cells(B) / cells }
`;

export const SWEEP = `${SMALL}
replicates: 7
sweep: { mutants.A.growth: [0.3, 0.5] }
expect: [mean(cells) > 1]
`;

export function put(folder: string, name: string, text: string | Uint8Array) {
  writeFileSync(join(folder, name), text);
}

export function read(...path: string[]) {
  return readFileSync(join(...path), "utf8");
}

export function json(...path: string[]) {
  return JSON.parse(read(...path));
}

export function table(...path: string[]) {
  const [header, ...rows] = parseRows(read(...path));
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}

export function listing(...path: string[]) {
  return readdirSync(join(...path)).sort();
}

/** A call that must succeed. Runs draw no report. */
export async function ok(cwd: string, ...args: string[]) {
  const result = await clonefield(cwd, ...args, ...["run", "resume", "merge"].includes(args[0]) ? ["--no-report"] : []);
  assert.equal(result.code, 0, result.stderr);
  return result;
}

/** A call that must end with this status and message, and without a stack trace. */
export async function fails(status: number, message: RegExp, cwd: string, ...args: string[]) {
  const result = await clonefield(cwd, ...args);
  assert.match(result.stderr + result.stdout, message);
  assert.doesNotMatch(result.stderr, /^\s+at |fault of its own/m);
  assert.equal(result.code, status);
  return result;
}

export function assertSameTables(folder: string, a: string, b: string) {
  const tables = (name: string) =>
    listing(folder, name).filter((file) => /\.(csv|nwk|vcf|json)$/.test(file) && !file.startsWith("input-"));
  assert.deepEqual(tables(b), tables(a));
  assert.ok(tables(a).length >= 3);
  for (const file of tables(a)) assert.ok(read(folder, a, file) === read(folder, b, file), `${file} differs`);
}

/** Holds a process for long enough that it will look for signals as soon as it goes on. */
export async function send(child: Deno.ChildProcess, signal: Deno.Signal, holdMs = 300) {
  if (signal === "SIGKILL") return child.kill(signal);
  child.kill("SIGSTOP");
  await new Promise((resolve) => setTimeout(resolve, holdMs));
  for (const one of new Set([signal, "SIGCONT"] as const)) child.kill(one);
}

/** Starts a call, sends it a signal once `ready` holds of its standard error, and waits for its end. */
export async function interrupt(
  cwd: string,
  signal: Deno.Signal,
  ready: (stderr: string, child: Deno.ChildProcess) => boolean | Promise<boolean>,
  ...args: string[]
) {
  const child = new Deno.Command(Deno.execPath(), { args: [...CLI, ...args], cwd, stdout: "null", stderr: "piped" })
    .spawn();
  let stderr = "";
  let sent = false;
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    stderr += text;
    if (!sent && (sent = await ready(stderr, child))) await send(child, signal);
  }
  assert.ok(sent, `it ended before it could be interrupted: ${stderr.slice(-300)}`);
  return { ...await child.status, stderr };
}
