/** Standard output and standard error. */
import { fstatSync, writeSync } from "node:fs";
import { printable } from "../schema/problems.ts";

const encoder = new TextEncoder();
const ERASE_LINE = "\r\x1b[K";
let statusShown = false;

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Unlike a stream, this has finished when it returns, so that nothing is lost at exit. */
function write(descriptor: number, text: string): void {
  const bytes = encoder.encode(text);
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      // A reader such as `head` has seen enough.
      if (codeOf(error) === "EPIPE") return;
      if (codeOf(error) !== "EAGAIN") throw error;
    }
  }
}

export function print(text: string): void {
  showStatus("");
  write(1, text);
}

/** A line on standard error. */
export function tell(text: string): void {
  showStatus("");
  write(2, `${text}\n`);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`warning: ${printable(warning)}`);
}

/** A line on a terminal, which the next text replaces. */
export function showStatus(text: string): void {
  if (text || statusShown) write(2, ERASE_LINE + text);
  statusShown = text !== "";
}

export function onTerminal(): boolean {
  return fstatSync(2).isCharacterDevice();
}

/** Text as one word of a shell command. */
export function shellWord(text: string): string {
  return /^[\w./:=@+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
