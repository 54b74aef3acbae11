/** Progress: a bar on a terminal, or plain lines for a log. */
import type { Run } from "../engine/run.ts";
import { momentEntries } from "../schema/checks/moments.ts";
import { grouped } from "../schema/limits.ts";
import type { Duty } from "./pace.ts";
import { onTerminal, showStatus, tell } from "./terminal.ts";
import { shortTime } from "../engine/math.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;

export class Progress {
  readonly #bar: boolean;
  #drawn = performance.now();

  /** `every` is the simulated time, or in an ensemble the number of runs, between plain lines. */
  constructor(quiet: boolean, private readonly every?: number) {
    this.#bar = !quiet && every === undefined && onTerminal();
  }

  /** Without a share there is no telling how far there is to go. */
  #draw(share: number | undefined, text: () => string): void {
    if (!this.#bar || performance.now() - this.#drawn < REDRAW_MS) return;
    this.#drawn = performance.now();
    const bar = share === undefined ? "" : `[${"#".repeat(Math.min(1, share) * BAR_WIDTH).padEnd(BAR_WIDTH, ".")}] `;
    showStatus(bar + text());
  }

  ofRun({ model, scenario, population: { census: { total } } }: Run): Duty {
    const { time, size } = momentEntries(scenario.stop);
    const text = (): string => `time ${shortTime(model.time)}: ${grouped(total.cells)} cells`;
    const bySize = typeof size === "number" ? size : undefined;
    const share = (): number | undefined =>
      time ?? bySize ? Math.max(model.time / (time ?? Infinity), total.cells / (bySize ?? Infinity)) : undefined;
    return { every: this.every, act: () => this.every ? tell(text()) : this.#draw(share(), text) };
  }

  ofEnsemble(done: number, total: number): void {
    const text = (): string => `${grouped(done)} of ${grouped(total)} runs`;
    if (this.every && Math.floor(done / this.every) > Math.floor((done - 1) / this.every)) tell(text());
    this.#draw(done / total, text);
  }
}
