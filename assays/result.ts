import { express, type ExpressionResult } from "./expression.ts";
import { Forest } from "./forest.ts";
import { Outcome } from "./outcome.ts";
import { type Calls, sequence } from "./sequencing.ts";

/** An outcome with the assays that its scenario asks for. Each is worked out when first read, and once. */
export class Result extends Outcome {
  #forest: Forest | undefined;
  #calls: Calls[] | undefined;
  #expression: ExpressionResult | undefined;

  /** Absent where no sample was taken. */
  get forest(): Forest | undefined {
    if (this.biopsies.length) this.#forest ??= new Forest(this.run.population.genealogy, this.biopsies);
    return this.#forest;
  }

  get calls(): Calls[] | undefined {
    const { genome, sequencing } = this.run.scenario;
    if (genome || sequencing) this.#calls ??= sequence(this);
    return this.#calls;
  }

  get expression(): ExpressionResult | undefined {
    const { run } = this;
    const { expression, inputs = {} } = run.scenario;
    if (expression && !run.options.countsOnly) {
      this.#expression ??= express(run, expression, inputs, run.recorder.observations);
    }
    return this.#expression;
  }

  /** The warnings of the run and of its assays. */
  get allWarnings(): string[] {
    return [...this.warnings, ...this.expression?.warnings ?? []];
  }
}
