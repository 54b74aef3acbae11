import { nameInFormula } from "../schema/formula.ts";

/** A number or a condition about a run, built from `variable`. Its text is a formula of the scenario language. */
export class Formula {
  readonly #text: string;
  /** How tightly its outermost operator binds, so that long chains need no brackets. */
  #binding = Infinity;

  /** Wraps the text of a formula. It is checked where it is used. */
  constructor(text: string) {
    this.#text = text;
    if (!/^\w+(\([^()]*\))?$/.test(text)) this.#binding = 0;
  }

  #join(operator: string, binding: number, other: Formula | string | number): Formula {
    const side = (term: Formula | number, least: number): string =>
      term instanceof Formula && term.#binding < least ? `(${term})` : String(term);
    const right = typeof other === "string" ? new Formula(other) : other;
    const joined = new Formula(`${side(this, binding)} ${operator} ${side(right, binding + 1)}`);
    joined.#binding = binding;
    return joined;
  }

  /** The sum. */
  plus(other: Formula | string | number): Formula {
    return this.#join("+", 4, other);
  }

  /** The difference. */
  minus(other: Formula | string | number): Formula {
    return this.#join("-", 4, other);
  }

  /** The product. */
  times(other: Formula | string | number): Formula {
    return this.#join("*", 5, other);
  }

  /** The quotient. */
  over(other: Formula | string | number): Formula {
    return this.#join("/", 5, other);
  }

  /** Whether this is less. */
  lt(other: Formula | string | number): Formula {
    return this.#join("<", 3, other);
  }

  /** Whether this is less or equal. */
  le(other: Formula | string | number): Formula {
    return this.#join("<=", 3, other);
  }

  /** Whether the two are equal. */
  eq(other: Formula | string | number): Formula {
    return this.#join("==", 3, other);
  }

  /** Whether the two differ. */
  ne(other: Formula | string | number): Formula {
    return this.#join("!=", 3, other);
  }

  /** Whether this is greater or equal. */
  ge(other: Formula | string | number): Formula {
    return this.#join(">=", 3, other);
  }

  /** Whether this is greater. */
  gt(other: Formula | string | number): Formula {
    return this.#join(">", 3, other);
  }

  /** Whether both conditions hold. */
  and(other: Formula | string): Formula {
    return this.#join("and", 2, other);
  }

  /** Whether either condition holds. */
  or(other: Formula | string): Formula {
    return this.#join("or", 1, other);
  }

  /** Whether this condition does not hold. */
  not(): Formula {
    return new Formula(`not (${this})`);
  }

  /** The formula as a scenario would write it. */
  toString(): string {
    return this.#text;
  }
}

/**
 * The clock, or a count of all cells or of one mutant or species, to build a formula from.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { variable } from "@clonefield/clonefield";
 * const stop = variable("cells", "A+").ge(100).or(variable("time").gt(30));
 * assert.equal(String(stop), "cells(A+) >= 100 or time > 30");
 * ```
 */
export function variable(
  name: "time" | "cells" | "divisions" | "deaths" | "switches" | "density",
  of?: string,
): Formula {
  return new Formula(of === undefined ? name : `${name}(${nameInFormula(of)})`);
}
