import type { Format } from "../figures/formats.ts";
import type { Summary } from "../summary.ts";

/** What a report says of its origin, and how its figures are to be stored. */
export interface About {
  summary: Summary;
  /** The resolved scenario, as YAML. */
  scenarioText: string;
  /** The command that repeats the run. */
  command: string;
  /** The format of the files under `figures/`. The page holds its own copy of each. */
  format: Format;
}

/** By path inside the result folder. */
export type ReportFiles = Map<string, string | Uint8Array>;
