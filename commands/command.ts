/** What every command has in common: its flags, its help, and the reading of both. */
import { parseArgs } from "node:util";
import { quote, refuse } from "../schema/problems.ts";
import { spellingHint } from "../schema/spelling.ts";
import { readNumber } from "../schema/text.ts";
import { print } from "./terminal.ts";

export interface Flag {
  help: string;
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  repeatable?: boolean;
}

export interface Command {
  /** What follows the command's name, such as `FILE...`; `[ ]` marks what may be left out. */
  operands: string;
  /** The paragraph of its help. */
  about: string;
  flags: Record<string, Flag>;
  /** Returns the exit status. A `ScenarioError` gives 2, and a `RunError` 1. */
  run(call: Call): Promise<number> | number;
}

/** The checked arguments of one command. */
export class Call {
  /** `program` is the URL of the script that was started. */
  constructor(readonly operands: string[], private readonly given: Map<string, string[]>, readonly program: string) {}

  has(flag: string): boolean {
    return this.given.has(flag);
  }

  all(flag: string): string[] {
    return this.given.get(flag) ?? [];
  }

  text(flag: string): string | undefined {
    return this.all(flag)[0];
  }

  number(flag: string, wanted: string, fits: (value: number) => boolean): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    const value = readNumber(text);
    return value !== undefined && fits(value) ? value : refuse(`--${flag} cannot be ${quote(text)}`, `give ${wanted}`);
  }

  whole(flag: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    return this.number(
      flag,
      `a whole number from ${least} to ${most}`,
      (n) => Number.isInteger(n) && n >= least && n <= most,
    );
  }

  choice<T extends string>(flag: string, words: readonly T[]): T | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    return words.find((word) => word === text.toLowerCase()) ??
      refuse(`--${flag} cannot be ${quote(text)}`, spellingHint(text, words));
  }
}

export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

function helpOf(name: string, { operands, about, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { short, value, help }]) =>
    [`${short ? `-${short}, ` : ""}--${flag}${value ? ` ${value}` : ""}`, help] as const
  );
  const usage = ["clonefield", name, operands, rows.length ? "[options]" : ""].filter(Boolean).join(" ");
  return `Usage: ${usage}\n\n${about}\n${rows.length ? `\nOptions:\n${columns(rows)}` : ""}`;
}

export function invoke(name: string, command: Command, args: string[], program: string): Promise<number> | number {
  const flags = new Map(Object.entries(command.flags));
  const options = Object.fromEntries(
    [...flags].map((
      [flag, { value, short }],
    ) => [flag, { type: value ? "string" : "boolean", ...short && { short } } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
  const written = tokens.filter((token) => token.kind === "option");
  if (written.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return print(helpOf(name, command)), 0;

  const seeHelp = `see clonefield ${name} --help`;
  const given = new Map<string, string[]>();
  for (const { name: key, rawName, value, inlineValue } of written) {
    const flag = flags.get(key);
    if (!flag) {
      refuse(
        `${name} has no option ${quote(rawName)}`,
        spellingHint(rawName, [...flags.keys()].map((key) => `--${key}`)),
      );
    }
    if (!flag.value && value !== undefined) refuse(`${rawName} takes no value`, `write just ${rawName}`);
    if (flag.value && (!value || (!inlineValue && value.startsWith("--")))) {
      refuse(`${rawName} needs a value`, `write ${rawName}=${flag.value}`);
    }
    if (given.has(key) && !flag.repeatable) refuse(`${rawName} is given twice`, "give it once");
    given.set(key, [...given.get(key) ?? [], value ?? ""]);
  }
  const { operands } = command;
  const most = operands.includes("...") ? Infinity : operands ? 1 : 0;
  if (!positionals.length && /^\w/.test(operands)) refuse(`${name} needs a ${operands.replace("...", "")}`, seeHelp);
  if (positionals.length > most) {
    refuse(
      `${name} does not expect ${quote(positionals[most])}`,
      most ? `put quotes round a value with spaces, or ${seeHelp}` : `it takes only options; ${seeHelp}`,
    );
  }
  return command.run(new Call(positionals, given, program));
}
