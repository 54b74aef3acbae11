/** Reads `name = value` lines of Python whose values are literals. Nothing is ever run. */
import { LIMITS } from "../limits.ts";
import { placeIn, type Problem, quote } from "../problems.ts";
import { commaHint, describeLookalike, readNumber, readTruth } from "../text.ts";

/** A value with the offsets of its text. A tuple is read as a list. */
export interface Literal {
  value: number | string | boolean | null | Literal[];
  start: number;
  end: number;
}

export interface Assignment {
  name: string;
  start: number;
  /** Absent where the value is among the problems. */
  literal?: Literal;
}

class Unreadable extends Error {
  constructor(message: string, readonly hint: string, readonly start: number, readonly end: number) {
    super(message);
  }
}

const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const NUMBER = /[-+]?\.?\d[\w.]*(?:(?<=e)[-+]\d+)?/iy;
const STRING_START = /[ru]?("""|'''|"|')/iy;
const BLANK = /[ \t\f]+|#[^\n]*|\\\n/y;
const BLANK_LINES = /[ \t\f\n]+|#[^\n]*|\\\n/y;
const NEXT_ASSIGNMENT = /\n(?=[ \t]*\w+[ \t]*=[^=])/g;
const NEVER_RUN =
  "the file is read, never run: keep only lines such as matrix_size = 1000, with each value written out";

/** The assignments in order, and a problem for each statement that is anything else. */
export function readAssignments(file: string, text: string): { assignments: Assignment[]; problems: Problem[] } {
  const reader = new Reader(text);
  const problems: Problem[] = [];
  while (problems.length < LIMITS.problemsShown && reader.hasMore()) {
    const before = reader.assignments.length;
    try {
      reader.statement();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const { message, hint, start, end } = error;
      const key = reader.assignments[before]?.name ?? "";
      problems.push({ key, message, hint, place: placeIn(file, text, start, end) });
      reader.skipFrom(start);
    }
  }
  return { assignments: reader.assignments, problems };
}

class Reader {
  readonly assignments: Assignment[] = [];
  #at = 0;

  constructor(readonly text: string) {}

  hasMore(): boolean {
    this.#skip(BLANK_LINES);
    return this.#at < this.text.length;
  }

  /** Passes over the rest of a statement that cannot be read, so that it is reported once. */
  skipFrom(start: number): void {
    NEXT_ASSIGNMENT.lastIndex = start;
    this.#at = NEXT_ASSIGNMENT.exec(this.text)?.index ?? this.text.length;
  }

  statement(): void {
    const start = this.#at;
    // A string on its own is a docstring.
    if (this.#string()) return this.#endOfStatement();
    const name = this.#take(NAME);
    this.#skip(BLANK);
    if (name === undefined || !this.#take(/=(?!=)/y)) {
      this.#refuseLookalike();
      this.#at = start;
      const hint = this.#take(/\w+ *: /y) ? "write = between a name and its value" : NEVER_RUN;
      throw new Unreadable("this line does not give a name a value", hint, start, this.text.length);
    }
    const assignment: Assignment = { name, start };
    this.assignments.push(assignment);
    this.#skip(BLANK);
    const items = [this.#value(0)];
    let tuple = false;
    while (this.#skip(BLANK), this.#take(/,/y)) {
      tuple = true;
      if (this.#atEndOfStatement()) break;
      items.push(this.#value(0));
    }
    const whole = { value: items, start: items[0].start, end: items.at(-1)!.end };
    const written = this.text.slice(whole.start, whole.end);
    if (tuple && /^[-+]?\d+(,\d+)+(e[-+]?\d+)?$/i.test(written)) {
      throw new Unreadable(`Python splits ${quote(written)} at the comma`, commaHint(written), whole.start, whole.end);
    }
    this.#endOfStatement();
    assignment.literal = tuple ? whole : items[0];
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #skip(blank: RegExp): void {
    while (this.#take(blank));
  }

  #atEndOfStatement(): boolean {
    this.#skip(BLANK);
    return ["", "\n", ";"].includes(this.text.charAt(this.#at));
  }

  #endOfStatement(): void {
    if (!this.#atEndOfStatement()) this.#unexpected();
    this.#take(/;/y);
  }

  #value(depth: number): Literal {
    const start = this.#at;
    if (this.#take(/[[(]/y)) return this.#list(start, depth + 1);
    const string = this.#string();
    if (string) return string;
    const digits = this.#take(NUMBER);
    const word = digits ?? this.#take(NAME) ?? this.#unexpected();
    const value = digits ? readNumber(digits) : /^none$/i.test(word) ? null : readTruth(word);
    if (value !== undefined) return { value, start, end: this.#at };
    const hint = /^(single|double)$/i.test(word) ? `put it in quotes: "${word}"` : NEVER_RUN;
    throw new Unreadable(`${quote(word)} is not a number, quoted text, True, False or None`, hint, start, this.#at);
  }

  #list(start: number, depth: number): Literal {
    if (depth > LIMITS.nesting) {
      throw new Unreadable(`brackets pass the limit of ${LIMITS.nesting} levels`, "remove some", start, this.#at);
    }
    const round = this.text[start] === "(";
    const close = round ? /\)/y : /\]/y;
    const items: Literal[] = [];
    let comma = true;
    while (this.#skip(BLANK_LINES), !this.#take(close)) {
      if (this.#at === this.text.length || this.#take(/(?=\w+[ \t]*=)/y) !== undefined) {
        throw new Unreadable("this bracket is never closed", `add a ${round ? ")" : "]"}`, start, start + 1);
      }
      if (!comma) this.#unexpected(/[[(\d]/.test(this.text[this.#at]) ? "put a comma before it" : undefined);
      items.push(this.#value(depth));
      this.#skip(BLANK_LINES);
      comma = this.#take(/,/y) !== undefined;
    }
    return { value: round && items.length === 1 && !comma ? items[0].value : items, start, end: this.#at };
  }

  /** Escapes are kept as written: no value that CancerSim accepts has one. */
  #string(): Literal | undefined {
    const start = this.#at;
    const mark = this.#take(STRING_START)?.replace(/^\w/, "");
    if (!mark) return undefined;
    const { text } = this;
    const from = this.#at;
    while (!text.startsWith(mark, this.#at)) {
      if (this.#at >= text.length || (mark.length === 1 && text[this.#at] === "\n")) {
        const curly = /[\u2019\u201D]/.test(text.slice(from, this.#at)) ? ", a straight quote, not a curly one" : "";
        throw new Unreadable("this quote is never closed", `end the text with ${mark}${curly}`, start, from);
      }
      this.#at += text[this.#at] === "\\" ? 2 : 1;
    }
    const value = text.slice(from, this.#at);
    this.#at += mark.length;
    return { value, start, end: this.#at };
  }

  #refuseLookalike(): void {
    const lookalike = describeLookalike(this.text.charAt(this.#at));
    if (lookalike) throw new Unreadable(lookalike.message, lookalike.hint, this.#at, this.#at + 1);
  }

  #unexpected(hint = NEVER_RUN): never {
    this.#refuseLookalike();
    const start = this.#at;
    const found = this.#take(NAME) ?? this.#take(/[^\n]/uy);
    if (found !== undefined) throw new Unreadable(`${quote(found)} cannot stand here`, hint, start, this.#at);
    throw new Unreadable("this has no value", "write one after the =, or None for the default", start, start + 1);
  }
}
