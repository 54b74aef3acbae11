import { close, CLOSING_FLAGS } from "./closing.ts";
import type { Command } from "./command.ts";
import { drawReport } from "./drawing.ts";
import { checkShards, joinShards, orderShards } from "./ensemble/shards.ts";
import { defaultFolder, OUT_FLAGS } from "./execution.ts";
import { beginFolder, checkFree } from "./folder.ts";

export const command: Command = {
  operands: "DIR...",
  about: "Joins the folders that run --shard I/N wrote into the folder that one run would have written.",
  flags: { ...OUT_FLAGS, ...CLOSING_FLAGS },
  async run(call) {
    const { ordered, scenario } = orderShards(call.operands);
    const folder = call.text("out") ?? defaultFolder(scenario);
    const report = !call.has("no-report");
    checkFree(folder, call.has("force"), ordered);
    checkShards(ordered, scenario);
    const summary = joinShards(
      ordered,
      folder,
      scenario,
      beginFolder(folder, scenario, { report, merging: true, ensemble: { keepRuns: false } }),
    );
    if (report) await drawReport(folder, summary);
    return close(call, folder, summary, report);
  },
};
