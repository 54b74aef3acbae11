/** Times whole processes with GNU time. */
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Workload } from "./workloads.ts";

export interface Sample {
  /** User and system seconds, children included. */
  cpu: number;
  wall: number;
  megabytes: number;
  /** The size of `report.html`, if there is one. */
  pageBytes?: number;
  cells?: number;
}

const CLI = fileURLToPath(new URL("../cli.ts", import.meta.url));
const TIME = Deno.build.os === "darwin" ? "gtime" : "time";

async function timed(
  command: string[],
  prepare: (folder: string) => void,
  inspect: (folder: string) => object,
): Promise<Sample> {
  const cwd = await Deno.makeTempDir({ prefix: "clonefield-bench-" });
  try {
    prepare(cwd);
    const { success, stderr } = await new Deno.Command(TIME, {
      args: ["-o", "usage", "-f", "%U %S %e %M", ...command],
      cwd,
    }).output();
    if (!success) throw new Error(`${command.join(" ")} failed:\n${new TextDecoder().decode(stderr)}`);
    const [user, system, wall, kilobytes] = Deno.readTextFileSync(`${cwd}/usage`).split(" ").map(Number);
    return { cpu: user + system, wall, megabytes: kilobytes * 1024 / 1e6, ...inspect(cwd) };
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

export function timePeer(command: string): Promise<Sample> {
  return timed(["sh", "-c", command], () => {}, () => ({}));
}

export function timeWorkload(
  { title, scenario, args = ["run", "--no-report", "--jobs", "1"] }: Workload,
): Promise<Sample> {
  const command = [Deno.execPath(), "run", "--allow-read", "--allow-write", CLI, ...args, "work.json"];
  return timed(
    command,
    (folder) => Deno.writeTextFileSync(`${folder}/work.json`, JSON.stringify(scenario)),
    (folder) => {
      if (args[0] !== "run") return {};
      const { stop, cells } = JSON.parse(Deno.readTextFileSync(`${folder}/out/work/summary.json`));
      // A tumour that died out would make a fine time.
      if (["extinction", "stalled", "limit"].includes(stop?.reason)) {
        throw new Error(
          `${title}: the run ended by ${stop.reason}`,
        );
      }
      const page = `${folder}/out/work/report.html`;
      return { cells, pageBytes: existsSync(page) ? Deno.statSync(page).size : undefined };
    },
  );
}

export function median(samples: readonly Sample[] | undefined, key: keyof Sample): number {
  const sorted = samples?.map((sample) => sample[key] ?? NaN).sort((a, b) => a - b) ?? [];
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
