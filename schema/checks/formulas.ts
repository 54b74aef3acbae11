import { FormulaError, isComparison, namesIn, type NameTerm, parseFormula, type Span, type Term } from "../formula.ts";
import { LIMITS } from "../limits.ts";
import { type KeyPath, listed, quote } from "../problems.ts";
import { type Scope, type ValueKind, VOCABULARY, type Word } from "../vocabulary.ts";
import type { Checker } from "./checker.ts";

/** `undefined` is the kind of a term that is already reported, and fits anywhere. */
type Kind = ValueKind | undefined;

const BRACKETS: Record<NonNullable<Word["takes"]>, string> = {
  "species?": "(A)",
  species: "(A)",
  entry: "(chemo)",
  constant: "(3)",
  number: "(cells)",
  condition: "(cells > 0)",
};

/** Checks a formula's grammar, names and kinds. Returns its tree and kind if it parses. */
export function checkFormula(
  checker: Checker,
  text: string,
  path: KeyPath,
  scope: Scope,
  measures: ReadonlyMap<string, Kind> = new Map(),
): { term: Term; kind: Kind } | undefined {
  const add = (span: Span, message: string, hint: string): undefined => void checker.add(path, message, hint, { span });
  const shown = (term: Term): string => text.slice(...term.span);

  const condition = (term: Term): void => {
    if (kindOf(term) !== "number") return;
    const hint = `compare it with something, as in ${shown(term).slice(0, 60)} >= 100`;
    add(term.span, `${quote(shown(term))} is a number, but a condition is needed here`, hint);
  };

  // Outside moments a condition may stand for 1 or 0, as in 0.5 * is(B).
  const number = (term: Term, compared = false): void => {
    const chained = compared && term.kind === "binary" && isComparison(term.operator) && text[term.span[0]] !== "(";
    if (kindOf(term) !== "condition" || (scope !== "moment" && !chained)) return;
    const hint = "join conditions with and, as in cells > 10 and cells < 20";
    add(term.span, `${quote(shown(term))} is a condition, but a number is needed here`, hint);
  };

  function kindOf(term: Term): Kind {
    if (term.kind === "number") return "number";
    if (term.kind === "name") return kindOfName(term);
    const logical = ["and", "or", "not"].includes(term.operator);
    const compared = term.kind === "binary" && isComparison(term.operator);
    for (const operand of term.kind === "unary" ? [term.operand] : [term.left, term.right]) {
      if (logical) condition(operand);
      else number(operand, compared);
    }
    return logical || compared ? "condition" : "number";
  }

  function kindOfName(term: NameTerm): Kind {
    const { name, span, of, ofSpan, argument } = term;
    const word = VOCABULARY.get(name);
    const bracketed = of !== undefined || argument !== undefined;
    if (!word) return measures.has(name) && !bracketed ? measures.get(name) : unknownName(term);
    if (!word.scopes.includes(scope)) {
      return add(span, `${name} cannot be used here`, `it belongs under ${listed(word.scopes)}`);
    }
    if (word.offLatticeOnly && checker.model !== "off-lattice") {
      return add(span, `${name} has no meaning in the ${checker.model} model`, "it needs model: off-lattice");
    }
    if (!word.takes) {
      if (bracketed) add(span, `${name} takes nothing in brackets`, `write ${name} alone`);
    } else if (of === "" || (!bracketed && word.takes !== "species?")) {
      add(span, `${name} needs something in brackets`, `write it as in ${name}${BRACKETS[word.takes]}`);
    } else if (of !== undefined) {
      if (word.takes === "entry") checker.entry(of, path, { span: ofSpan });
      else checker.group(of, path, { span: ofSpan });
    } else if (argument) {
      if (word.takes === "condition") condition(argument);
      else if (word.takes === "number") number(argument);
      else if (argument.kind !== "number" || argument.value <= 0) {
        add(argument.span, `${name} takes a plain number above 0`, `write it as in ${name}(3)`);
      }
    }
    return word.gives;
  }

  function unknownName({ name, span }: NameTerm): undefined {
    const usable = [...VOCABULARY].filter(([, word]) => word.scopes.includes(scope)).map(([name]) => name);
    const hint = checker.around.species?.find(name).length
      ? `write cells(${name}) for the number of its cells`
      : checker.around.entries.has(name)
      ? `write happened(${name}) or time_of(${name})`
      : checker.spellingHint(name, [...usable, ...measures.keys()]);
    return add(span, `unknown name ${quote(name)}`, hint);
  }

  let term: Term;
  try {
    term = parseFormula(text);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    // In `A+ > 100` the state's sign is taken for a sum.
    const state = /[\p{L}\p{N}_]+[+-]$/u.exec(text.slice(0, error.span[0]).trimEnd().slice(-LIMITS.nameLength))?.[0];
    if (state && checker.around.species?.find(state).length) {
      return add(error.span, error.message, `write cells(${state}) for the number of its cells`);
    }
    return add(error.span, error.message, error.hint);
  }
  if (scope === "measure" || scope === "activity") return { term, kind: kindOf(term) };
  condition(term);
  if (scope === "expect") checkAggregates(term, add);
  return { term, kind: "condition" };
}

export function isAggregate(term: NameTerm): boolean {
  return VOCABULARY.get(term.name)?.aggregate === true;
}

function checkAggregates(term: Term, add: (span: Span, message: string, hint: string) => void): void {
  const names = namesIn(term);
  const aggregates = names.filter(isAggregate);
  if (!aggregates.length) return;
  const inside = new Set(aggregates.flatMap(({ argument }) => argument ? namesIn(argument) : []));
  for (const name of names) {
    if (isAggregate(name) && inside.has(name)) {
      add(
        name.span,
        `${name.name} is already over all replicates, so it cannot stand inside another summary`,
        "keep one of the two",
      );
    } else if (!isAggregate(name) && !inside.has(name)) {
      const message = `${name.name} belongs to one run, but the rest of the formula is about all replicates`;
      add(name.span, message, "put it inside a summary such as mean(...), or write two expectations");
    }
  }
}
