import { grouped, LIMITS } from "../schema/limits.ts";
import { RunError } from "../schema/problems.ts";
import { copied, grown } from "./arrays.ts";
import { type Counts, TALLIES } from "./census.ts";

/** One species at one time. */
export type HistoryVisitor = (
  time: number,
  species: number,
  cells: number,
  divisions: number,
  deaths: number,
  switches: number,
) => void;

/** Counts over time. Each record is its time, its number of species, and then four tallies for each. */
export class History {
  #values: Float64Array = new Float64Array(64);
  #length = 0;
  #last = -1;

  /** A second record at one time is ignored: a record comes before all else that happens at its instant. */
  add(time: number, counts: Counts): void {
    const species = counts.cells.length;
    if (this.#values[this.#last] === time) return;
    this.#last = this.#length;
    this.#length = this.#last + 2 + 4 * species;
    if (this.#length > 6 * LIMITS.recordRows) {
      const problem = `at time ${time} the history of counts passes the limit of ${grouped(LIMITS.recordRows)} rows`;
      throw new RunError(problem, "raise record.every");
    }
    if (this.#length > this.#values.length) this.#values = grown(this.#values, 2 * this.#length);
    let at = this.#last;
    this.#values[at++] = time;
    this.#values[at++] = species;
    for (let i = 0; i < species; i++) for (const tally of TALLIES) this.#values[at++] = counts[tally][i];
  }

  /** Visits every record, and ends with the present. A species that was added later has zeros before. */
  each(now: number, counts: Counts, visit: HistoryVisitor): void {
    const values = this.#values;
    const species = counts.cells.length;
    for (let at = 0; at < this.#length && values[at] < now; at += 2 + 4 * values[at + 1]) {
      for (let i = 0, row = at + 2; i < species; i++, row += 4) {
        if (i < values[at + 1]) visit(values[at], i, values[row], values[row + 1], values[row + 2], values[row + 3]);
        else visit(values[at], i, 0, 0, 0, 0);
      }
    }
    for (let i = 0; i < species; i++) {
      visit(now, i, counts.cells[i], counts.divisions[i], counts.deaths[i], counts.switches[i]);
    }
  }

  save(): { values: Float64Array; last: number } {
    return { values: this.#values.subarray(0, this.#length), last: this.#last };
  }

  restore({ values, last }: ReturnType<History["save"]>): void {
    this.#values = copied(values, 64);
    this.#length = values.length;
    this.#last = last;
  }
}
