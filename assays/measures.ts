/** The numbers that `measure` and `expect` can ask about the end of a run. */
import { rowsWhere } from "../engine/arrays.ts";
import { compile, type Getter } from "../engine/formulas.ts";
import { log } from "../engine/math.ts";
import { own } from "../schema/data.ts";
import { parseFormula, type Term } from "../schema/formula.ts";
import { splitSpecies } from "../schema/species.ts";
import type { Outcome } from "./outcome.ts";

function mean(values: ArrayLike<number>, of: (value: number) => number = (value) => value): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += of(values[i]);
  return sum / values.length;
}

/** Each is missing, NaN, where it would be a mean over no cells. */
const FINAL_MEASURES: Record<string, (outcome: Outcome) => number> = {
  gyration_radius({ cells }) {
    const variances = cells.position.map((column) => {
      const centre = mean(column);
      return mean(column, (at) => (at - centre) * (at - centre));
    });
    return Math.sqrt(variances.reduce((a, b) => a + b));
  },
  border_cells({ cells, run }) {
    const isBorder = run.model.borderTest();
    return rowsWhere(cells.id.length, (row) => isBorder(cells, row)).length;
  },
  shannon({ run: { population: { census } } }) {
    const shares = new Map<string, number>();
    census.names.all.forEach((species, i) => {
      const { mutant } = splitSpecies(species);
      shares.set(mutant, (shares.get(mutant) ?? 0) + census.cells[i]);
    });
    const total = census.total.cells;
    return total
      ? [...shares.values()].reduce((sum, cells) => cells ? sum - cells / total * log(cells / total) : sum, 0)
      : NaN;
  },
  mitotic_fraction: ({ cells }) => mean(cells.bodies!.mitotic),
};

/** Evaluates formulas about the end of one run, each costly name once. */
export class Measurer {
  readonly #known = new Map<string, number>();

  constructor(readonly outcome: Outcome) {}

  /** The scenario's own measures, in order. */
  measures(): number[] {
    return Object.keys(this.outcome.run.scenario.measure).map((name) => this.#named(name)!());
  }

  value(term: Term): number {
    return compile(term, this.outcome.scene, (inner) => inner.kind === "name" ? this.#named(inner.name) : undefined)();
  }

  #named(name: string): Getter | undefined {
    const builtIn = own(FINAL_MEASURES, name);
    const formula = own(this.outcome.run.scenario.measure, name);
    if (!builtIn && formula === undefined) return undefined;
    return () => {
      if (!this.#known.has(name)) {
        this.#known.set(name, builtIn ? builtIn(this.outcome) : this.value(parseFormula(formula!)));
      }
      return this.#known.get(name)!;
    };
  }
}
