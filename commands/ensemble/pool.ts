/** Shares runs among threads, and hands the results on in order, so that no file depends on who did what. */
import { countRuns } from "../../output/ensemble_summary.ts";
import type { Shard } from "../../output/summary.ts";
import type { Scenario } from "../../schema/resolve.ts";
import type { Call, Flag } from "../command.ts";
import { until } from "../pace.ts";
import { type Entry, type Job, Members } from "./members.ts";
import { type Lane, startWorker } from "./worker.ts";

/** Short runs go in batches of about this long, so that messages cost little. */
const BATCH_MS = 50;
const LARGEST_BATCH = 500;
/** Behind one slow run, the others wait once they are this far ahead. */
const HELD_BYTES = 64e6;
const NOTE_BYTES = 1000;

export const WHOLE: Shard = { index: 1, count: 1 };
export const JOBS_FLAG: Flag = { value: "N", help: "Run this many at once; by default one for each core" };

export async function jobsOf(call: Call): Promise<number> {
  return call.whole("jobs", 1, 1024) ?? globalThis.navigator?.hardwareConcurrency ??
    (await import("node:os")).availableParallelism();
}

export function runsInShard(scenario: Scenario, { index, count }: Shard): number {
  return Math.ceil((countRuns(scenario) - index + 1) / count);
}

/** Does a shard's runs, less the first `done`. One job needs no worker. */
export async function runPool(
  job: Job,
  shard: Shard,
  done: number,
  jobs: number,
  take: (entry: Entry) => void,
): Promise<void> {
  const total = runsInShard(job.scenario, shard);
  const held = new Map<number, Entry[]>();
  const bytesIn = (entries: Entry[]): number => entries.reduce((sum, { rows }) => sum + rows[1].length + NOTE_BYTES, 0);
  let heldBytes = 0;
  let next = done;
  let fault: unknown;

  const work = async (lane: Lane): Promise<void> => {
    for (let size = 1;;) {
      await until(() => heldBytes < HELD_BYTES || fault !== undefined);
      if (next >= total || fault) return;
      const first = next;
      const length = Math.min(size, Math.ceil((total - next) / (4 * jobs)));
      next += length;
      const began = performance.now();
      const entries = await lane.run(Array.from({ length }, (_, i) => (first + i) * shard.count + shard.index - 1));
      if (fault) return;
      size = Math.min(LARGEST_BATCH, 2 * length, Math.ceil(length * BATCH_MS / (performance.now() - began + 0.01)));
      held.set(first, entries);
      heldBytes += bytesIn(entries);
      for (let ready; (ready = held.get(done)); done += ready.length) {
        held.delete(done);
        heldBytes -= bytesIn(ready);
        ready.forEach(take);
      }
    }
  };

  const threads = Math.min(jobs, total - done);
  const lanes: Lane[] = threads > 1 ? Array.from({ length: threads }, () => startWorker(job)) : [new Members(job)];
  const fail = (error: unknown): unknown => fault ??= error;
  const working = Promise.all(lanes.map((lane) => work(lane).catch(fail)));
  await Promise.race([working, until(() => done >= total || fault !== undefined).catch(fail)]);
  for (const lane of fault ? lanes : []) lane.interrupt?.();
  await working;
  for (const lane of lanes) lane.close?.();
  if (fault) throw fault;
}
