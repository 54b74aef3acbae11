/** The grammar of formulas: text to a tree. What the names mean is checked in `checks/formulas.ts`. */
import { grouped, LIMITS } from "./limits.ts";
import { quote } from "./problems.ts";
import { commaHint, composed, describeLookalike } from "./text.ts";
import { VOCABULARY } from "./vocabulary.ts";

export type Span = readonly [number, number];
export type Comparison = "<" | "<=" | "==" | "!=" | ">=" | ">";
export type Operator = Comparison | "+" | "-" | "*" | "/" | "and" | "or";

export interface NameTerm {
  kind: "name";
  span: Span;
  name: string;
  /** The mutant, species or entry in brackets, as in `cells(B+)`. */
  of?: string;
  ofSpan?: Span;
  /** The formula in brackets, as in `mean(cells)`. */
  argument?: Term;
}

export type Term =
  | NameTerm
  | { kind: "number"; span: Span; value: number }
  | { kind: "unary"; span: Span; operator: "-" | "not"; operand: Term }
  | { kind: "binary"; span: Span; operator: Operator; left: Term; right: Term };

export class FormulaError extends Error {
  constructor(message: string, readonly hint: string, readonly span: Span) {
    super(message);
  }
}

/** Brackets that hold a user's name, which may have spaces, `+` or `-` in it. */
const HOLDS_A_NAME = ["species?", "species", "entry"];
const OPERATOR = "write numbers without a unit, and join values with a sign such as + or >=";
const COMPARISONS = ["<", "<=", "==", "!=", ">=", ">"];
const WORD_END = "(?![\\p{L}\\p{N}_])";
const OR = new RegExp(`\\|\\|?|or${WORD_END}`, "iuy");
const AND = new RegExp(`&&?|and${WORD_END}`, "iuy");
const NOT = new RegExp(`!(?!=)|not${WORD_END}`, "iuy");
const COMPARE = /[<>=!]=|[<>]/y;
const NUMBER = /(\d+(_\d+)*(\.\d*)?|\.\d+)(e[-+]?\d+)?/iy;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;

export function isComparison(operator: Operator): operator is Comparison {
  return COMPARISONS.includes(operator);
}

/** The term and everything inside it, outermost first. */
function termsOf(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  if (term.kind === "unary") termsOf(term.operand, found);
  else if (term.kind === "binary") termsOf(term.right, termsOf(term.left, found));
  else if (term.kind === "name" && term.argument) termsOf(term.argument, found);
  return found;
}

export function namesIn(term: Term): NameTerm[] {
  return termsOf(term).filter((inner) => inner.kind === "name");
}

/** A user's name as it must be written between a formula's brackets. */
export function nameInFormula(name: string): string {
  return /[()"']/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** @throws {FormulaError} at the first thing that does not fit the grammar. */
export function parseFormula(text: string): Term {
  return new Parser(text).whole();
}

class Parser {
  #at = 0;
  #depth = 0;
  #terms = 0;

  constructor(readonly text: string) {}

  whole(): Term {
    if (this.text.length > LIMITS.formulaLength) this.#tooLong(`${grouped(LIMITS.formulaLength)} characters`);
    const term = this.#or();
    if (this.#skip() < this.text.length) this.#unexpected(OPERATOR);
    return term;
  }

  #skip(): number {
    while (/[ \t\n]/.test(this.text.charAt(this.#at))) this.#at++;
    return this.#at;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#skip();
    const found = pattern.exec(this.text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #chain(pattern: RegExp, operand: () => Term, spelt?: Operator): Term {
    let left = operand();
    for (let symbol = this.#take(pattern); symbol; symbol = this.#take(pattern)) {
      const right = operand();
      left = {
        kind: "binary",
        operator: spelt ?? symbol as Operator,
        left,
        right,
        span: [left.span[0], right.span[1]],
      };
    }
    return left;
  }

  #nested(parse: () => Term): Term {
    if (++this.#depth > LIMITS.formulaDepth) this.#tooLong(`${LIMITS.formulaDepth} levels of brackets`);
    const term = parse();
    this.#depth--;
    return term;
  }

  #or(): Term {
    return this.#chain(OR, () => this.#chain(AND, () => this.#not(), "and"), "or");
  }

  #not(): Term {
    const start = this.#skip();
    if (!this.#take(NOT)) return this.#chain(COMPARE, () => this.#sum());
    const operand = this.#nested(() => this.#not());
    return { kind: "unary", operator: "not", operand, span: [start, operand.span[1]] };
  }

  #sum(): Term {
    return this.#chain(/[-+]/y, () => this.#chain(/[*/]/y, () => this.#atom()));
  }

  #atom(): Term {
    if (++this.#terms > LIMITS.formulaTerms) this.#tooLong(`${grouped(LIMITS.formulaTerms)} terms`);
    const start = this.#skip();
    if (this.#take(/-/y)) {
      const operand = this.#nested(() => this.#atom());
      return { kind: "unary", operator: "-", operand, span: [start, operand.span[1]] };
    }
    if (this.#take(/\(/y)) return { ...this.#bracketed(start), span: [start, this.#at] };
    const digits = this.#take(NUMBER);
    if (digits) {
      const value = Number(digits.replaceAll("_", ""));
      if (value === Infinity) {
        throw new FormulaError("this number is too large", "write a smaller one", [start, this.#at]);
      }
      return { kind: "number", value, span: [start, this.#at] };
    }
    const written = this.#take(WORD) ?? this.#unexpected("write a number or a name here, as in cells >= 100");
    const word = VOCABULARY.get(written.toLowerCase());
    const name = word ? written.toLowerCase() : written;
    const end = this.#at;
    const open = this.#skip();
    if (!this.#take(/\(/y)) return { kind: "name", name, span: [start, end] };
    const inside = HOLDS_A_NAME.includes(word?.takes ?? "species")
      ? this.#userName(open)
      : { argument: this.#bracketed(open) };
    return { kind: "name", name, ...inside, span: [start, this.#at] };
  }

  #bracketed(open: number): Term {
    const term = this.#nested(() => this.#or());
    this.#close(open);
    return term;
  }

  #userName(open: number): { of: string; ofSpan: Span } {
    const start = this.#skip();
    const quoted = this.#take(/"([^"]|"")*"|'[^']*'/y);
    const written = quoted ?? this.#take(/[^()]*/y)!.trimEnd();
    const lookalike = describeLookalike(written.charAt(0));
    if (lookalike) throw new FormulaError(lookalike.message, lookalike.hint, [start, start + 1]);
    this.#close(open);
    const of = quoted ? quoted.slice(1, -1).replaceAll('""', '"') : written;
    return { of: composed(of), ofSpan: [start, start + written.length] };
  }

  #close(open: number): void {
    if (this.#take(/\)/y)) return;
    if (this.#at < this.text.length) this.#unexpected(OPERATOR);
    throw new FormulaError("this bracket is never closed", "add a )", [open, open + 1]);
  }

  #tooLong(limit: string): never {
    throw new FormulaError(`this formula passes the limit of ${limit}`, "shorten it", [0, this.text.length]);
  }

  #unexpected(hint: string): never {
    const at = this.#skip();
    if (at === this.text.length) {
      throw new FormulaError("the formula ends too early", "finish it, as in cells >= 100", [Math.max(0, at - 1), at]);
    }
    const found = this.#take(WORD) ?? this.#take(NUMBER) ?? this.#take(/=[<>]|[^]/uy)!;
    const span: Span = [at, at + found.length];
    if (/^\d,\d$/.test(this.text.slice(at - 1, at + 2))) {
      const number = /\d+$/.exec(this.text.slice(Math.max(0, at - 20), at))![0] +
        /^(,\d+)+/.exec(this.text.slice(at, at + 20))![0];
      throw new FormulaError("a number cannot hold a comma", commaHint(number), span);
    }
    const lookalike = describeLookalike(found[0]);
    if (lookalike) throw new FormulaError(lookalike.message, lookalike.hint, span);
    throw new FormulaError(`${quote(found)} cannot stand here`, SLIPS.get(found) ?? hint, span);
  }
}

const SLIPS = new Map([
  ["=", "write == to compare"],
  ["=>", "write >="],
  ["=<", "write <="],
  ["≥", "write >="],
  ["≤", "write <="],
  ["^", "write a power of ten as in 1e5, and other powers as products"],
  ["%", "write a share as a number from 0 to 1"],
  [")", "remove it, or add the opening bracket or the value that is missing"],
]);
