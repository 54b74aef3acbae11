/** deno task bench [WORKLOAD...] [--runs N] [--large] [--peer WORKLOAD=COMMAND]... [--peer-runs N] */
import { parseArgs } from "node:util";
import { grouped } from "../schema/limits.ts";
import { median, type Sample, timePeer, timeWorkload } from "./measure.ts";
import { type Samples, targetsOf, verdictOf } from "./targets.ts";
import { PEERS, type Workload, type WorkloadName, WORKLOADS } from "./workloads.ts";

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "5" },
    large: { type: "boolean", default: false },
    peer: { type: "string", multiple: true, default: [] },
    "peer-runs": { type: "string", default: "1" },
  },
});

function known(name: string, among: object): WorkloadName {
  if (Object.hasOwn(among, name)) return name as WorkloadName;
  console.error(`"${name}" does not fit here\n  hint: choose from ${Object.keys(among).join(", ")}`);
  Deno.exit(2);
}

const workloads: Record<WorkloadName, Workload> = WORKLOADS;
const chosen = positionals.length
  ? positionals.map((name) => known(name, workloads))
  : (Object.keys(workloads) as WorkloadName[]).filter((name) => values.large || !workloads[name].large);
const commands = new Map(
  values.peer.map((text) => [known(text.split("=")[0], PEERS), text.slice(text.indexOf("=") + 1)]),
);

// The first start fills Deno's caches, which a user pays for once.
await timeWorkload({ ...workloads["border-small"], args: ["run"] });
const ours: Samples = {};
const peers: Samples = {};
// In rounds, so that a slow spell of the machine falls on all alike.
for (let round = 0; round < Number(values.runs); round++) {
  for (const name of chosen) {
    console.error(`round ${round + 1}: ${name}`);
    if (!round || !workloads[name].large) (ours[name] ??= []).push(await timeWorkload(workloads[name]));
    const command = commands.get(name);
    if (command && round < Number(values["peer-runs"])) (peers[name] ??= []).push(await timePeer(command));
  }
}

function seconds(samples: Sample[]): string {
  const all = samples.map(({ cpu }) => cpu);
  const range = all.length > 1 ? ` (${Math.min(...all).toFixed(2)}–${Math.max(...all).toFixed(2)})` : "";
  return median(samples, "cpu").toFixed(2) + range;
}

const targets = targetsOf(ours, peers);
const rows = chosen.map((name) => [
  workloads[name].title,
  median(ours[name], "cells") ? grouped(median(ours[name], "cells")) : "",
  seconds(ours[name]!),
  median(ours[name], "megabytes").toFixed(0),
  peers[name] ? `${PEERS[name]} ${seconds(peers[name])}` : "",
  targets.filter(({ workload }) => workload === name).map(verdictOf).join("; "),
]);
const header = ["Work", "Final cells", "CPU s: median (range)", "Peak MB", "Peer, CPU s", "Against the target"];
const widths = header.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i].length)));
for (const row of [header, widths.map((width) => "-".repeat(width)), ...rows]) {
  console.log(`| ${row.map((text, i) => text.padEnd(widths[i])).join(" | ")} |`);
}
