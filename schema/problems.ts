/** The way from the top of a scenario to one value: keys, and positions in lists. */
export type KeyPath = readonly (string | number)[];

/** A place in a text file. */
export interface Place {
  /** The file's name, as the user gave it. */
  file: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** How many characters the caret underlines. */
  length: number;
  /** The whole line. */
  source: string;
}

/** One mistake in an input, worded for the person who wrote it. */
export interface Problem {
  /** The key's path, such as `drugs[0].targets[0]`; empty where the mistake has no key. */
  key: string;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  hint: string;
  /** Where it is, if the input was text. */
  place?: Place;
}

/** A mistake found in parsed data, before it is traced back to the text. */
export interface Finding {
  path: KeyPath;
  message: string;
  hint: string;
  /** Point at the key rather than at its value. */
  onKey?: boolean;
  /** The part of a text value that is wrong. */
  span?: readonly [number, number];
  /** Set where the mistake is in another file. */
  place?: Place;
}

/** Every mistake of a scenario, of a file that it names, or of the arguments of a call. */
export class ScenarioError extends Error {
  /** The name of the class. */
  override readonly name = "ScenarioError";
  /** The mistakes, in the order of the file. */
  readonly problems: readonly Problem[];

  /** Joins the problems into one message, each with its place, a caret and a hint. */
  constructor(problems: readonly Problem[]) {
    super(problems.map(formatProblem).join("\n\n"));
    this.problems = problems;
  }
}

/** A run that cannot go on, or stored results that cannot be read. */
export class RunError extends Error {
  /** The name of the class. */
  override readonly name = "RunError";

  /** Says what is wrong, then what to do. */
  constructor(problem: string, hint: string) {
    super(`${problem}\n  hint: ${hint}`);
  }
}

export function refuse(message: string, hint: string, place?: Place): never {
  throw new ScenarioError([{ key: "", message, hint, place }]);
}

/** Throws the findings, if there are any, without places in a text. */
export function insist(findings: readonly Finding[]): void {
  if (findings.length) throw new ScenarioError(findings.map(toProblem));
}

export function pathText(path: KeyPath): string {
  return path.map((step, i) => typeof step === "number" ? `[${step}]` : i ? `.${step}` : step).join("");
}

export function toProblem({ path, message, hint, place }: Finding): Problem {
  return { key: pathText(path), message, hint, place };
}

/** Users' text inside a message: quoted, clipped, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text));
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** A short list inside a message. */
export function listed(items: Iterable<string>, last = "or"): string {
  const all = Array.from(items, (item) => item.slice(0, 120));
  if (all.length > 24) return `${all.slice(0, 20).join(", ")} and ${all.length - 20} more`;
  return all.length < 2 ? all.join("") : `${all.slice(0, -1).join(", ")} ${last} ${all.at(-1)}`;
}

/** The place of the characters from `start` to `end` of a text with Unix line ends. */
export function placeIn(file: string, text: string, start: number, end = start + 1): Place {
  const from = start > 0 ? text.lastIndexOf("\n", start - 1) + 1 : 0;
  const next = text.indexOf("\n", from);
  const to = next < 0 ? text.length : next;
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < from; at = text.indexOf("\n", at + 1)) line++;
  const length = Math.max(1, Math.min(end, to) - start);
  return { file, line, column: start - from + 1, length, source: text.slice(from, to) };
}

const EXCERPT_WIDTH = 100;

function formatProblem({ key, message, hint, place }: Problem): string {
  const where = place ? `${place.file}:${place.line}:${place.column}` : "";
  const lines = [[where, key.length > 200 ? `${key.slice(0, 197)}...` : key, message].filter(Boolean).join(": ")];
  if (place) {
    const { source, column } = place;
    const from = source.length > EXCERPT_WIDTH && column > 60 ? column - 41 : 0;
    const lead = from ? "..." : "";
    const shown = source.slice(from, from + EXCERPT_WIDTH);
    const tail = source.length > from + EXCERPT_WIDTH ? "..." : "";
    const number = String(place.line).padStart(5);
    const indent = column - 1 - from;
    const carets = "^".repeat(Math.max(1, Math.min(place.length, shown.length - indent)));
    lines.push(`${number} | ${lead}${shown}${tail}`.trimEnd());
    lines.push(`${" ".repeat(number.length)} | ${" ".repeat(lead.length + indent)}${carets}`);
  }
  lines.push(`  hint: ${hint}`);
  return lines.map(printable).join("\n");
}
