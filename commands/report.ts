import { join } from "node:path";
import { refuse } from "../schema/problems.ts";
import type { Command } from "./command.ts";
import { drawReport, FIGURE_FORMATS } from "./drawing.ts";
import { finishedSummary, REPORT } from "./folder.ts";
import { print } from "./terminal.ts";

export const command: Command = {
  operands: "DIR",
  about: "Draws report.html and figures/ again, from a result folder alone.",
  flags: { format: { value: FIGURE_FORMATS.join("|"), help: "The format of the figures; by default svg" } },
  async run(call) {
    const [folder] = call.operands;
    const format = call.choice("format", FIGURE_FORMATS);
    const summary = finishedSummary(folder);
    if ("shard" in summary) {
      refuse(`${folder} is one shard of an ensemble`, "join all shards with clonefield merge, which draws the report");
    }
    await drawReport(folder, summary, undefined, format);
    print(`Figures: ${join(folder, "figures")}\nReport: ${join(folder, REPORT)}\n`);
    return 0;
  },
};
