/** Draws a finished folder's report. The plotting code is loaded only here, so that a run without it starts fast. */
import { join } from "node:path";
import { Result } from "../assays/result.ts";
import { readRow } from "../output/csv.ts";
import type { Summary } from "../output/summary.ts";
import { linesOf, readText, writeFiles } from "./files.ts";
import { SCENARIO, storedScenario } from "./folder.ts";
import { storedRun } from "./single.ts";

export const FIGURE_FORMATS = ["svg", "png", "pdf"] as const;

/** `result` saves loading the snapshot of a single run. */
export async function drawReport(
  folder: string,
  summary: Summary,
  result?: Result,
  format: typeof FIGURE_FORMATS[number] = "svg",
): Promise<void> {
  const scenarioText = readText(join(folder, SCENARIO));
  const about = { scenarioText, command: `clonefield run ${SCENARIO} --out again`, format };
  if ("settings" in summary) {
    const { ensembleReport } = await import("../output/report/ensemble_report.ts");
    const rows = function* (name: string): Iterable<string[]> {
      for (const line of linesOf(join(folder, name))) yield readRow(line.replace(/\r?\n$/, ""));
    };
    writeFiles(folder, await ensembleReport(rows, storedScenario(folder), { ...about, summary }));
  } else {
    const { runReport } = await import("../output/report/run_report.ts");
    writeFiles(folder, await runReport(result ?? new Result(storedRun(folder)), { ...about, summary }));
  }
}
