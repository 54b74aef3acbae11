/** Reading and writing files, with errors that say what to do. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { type Content, joined, Writer } from "../output/writer.ts";
import { grouped } from "../schema/limits.ts";
import { refuse, RunError } from "../schema/problems.ts";
import { codeOf } from "./terminal.ts";

/** The ending of a file that is still being written. */
export const PART = ".part";
const CHUNK = 1 << 16;

const CAUSES: Record<string, [cause: string, hint: string]> = {
  ENOENT: ["there is no such file or folder", "check the name, and the folder that you are in"],
  EISDIR: ["it is a folder", "name a file"],
  ENOTDIR: ["a part of its path is a file, not a folder", "check the path"],
  EEXIST: ["a file of that name is in the way", "choose another name"],
  EACCES: ["permission is denied", "choose a place of your own, or change its permissions"],
  EPERM: ["permission is denied", "choose a place of your own, or change its permissions"],
  EROFS: ["the disk is read-only", "choose another place"],
  ENOSPC: ["the disk is full", "free some space and try again; what was stored before is unharmed"],
  EDQUOT: ["your disk quota is used up", "free some space and try again; what was stored before is unharmed"],
  EFBIG: ["the file is larger than this disk allows", "choose another disk; what was stored before is unharmed"],
  ENAMETOOLONG: ["the name is too long", "choose a shorter one"],
};

/** The cause and the cure of an error from the file system. */
export function explain(error: unknown): [cause: string, hint: string] {
  const message = error instanceof Error ? error.message : String(error);
  if (/--allow-/.test(message)) return ["Deno does not allow it", "start it with deno run --allow-read --allow-write"];
  if (/file too large/i.test(message)) return CAUSES.EFBIG;
  return CAUSES[codeOf(error) ?? ""] ?? [message, "check the disk and the path"];
}

/** Trouble with the disk, which is no fault of a run. */
export class FileError extends RunError {}

/** Does something to a file. `doing` completes "cannot ...". */
export function attempt<T>(doing: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const [cause, hint] = explain(error);
    throw new FileError(`cannot ${doing}: ${cause}`, hint);
  }
}

/** Reads at most one byte more than `limit`, so that a huge or endless input is refused at once. */
export function readUpTo(path: string | 0, limit: number): Uint8Array {
  const descriptor = path === 0 ? 0 : fs.openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    const expected = path === 0 ? 0 : fs.fstatSync(descriptor).size;
    for (let total = 0; expected <= limit && total <= limit;) {
      const chunk = new Uint8Array(Math.max(CHUNK, expected - total));
      const length = fs.readSync(descriptor, chunk, 0, chunk.length, null);
      if (!length) return chunks.length === 1 && expected >= CHUNK ? chunks[0] : joined(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw new RangeError(`it is larger than the limit of ${grouped(limit)} bytes`);
  } finally {
    if (path !== 0) fs.closeSync(descriptor);
  }
}

/** A file that the user named, or standard input for `-`. Failure is a mistake in the call. */
export function readInput(file: string, limit: number): Uint8Array {
  try {
    return readUpTo(file === "-" ? 0 : file, limit);
  } catch (error) {
    const [cause, hint] = explain(error);
    refuse(`cannot read ${file}: ${cause}`, error instanceof RangeError ? "check that this is the right file" : hint);
  }
}

export function readBytes(path: string): Uint8Array {
  return attempt(`read ${path}`, () => readUpTo(path, Infinity));
}

export function readText(path: string): string {
  return new TextDecoder().decode(readBytes(path));
}

const piece = new Uint8Array(CHUNK);

/** The lines of a file, each with its line end. It is open only while a piece is read, as a merge reads thousands. */
export function* linesOf(path: string): Generator<string, void> {
  const decoder = new TextDecoder();
  const readAt = (position: number): number => {
    const descriptor = fs.openSync(path, "r");
    try {
      return fs.readSync(descriptor, piece, 0, CHUNK, position);
    } finally {
      fs.closeSync(descriptor);
    }
  };
  let rest = "";
  for (let position = 0, length; (length = attempt(`read ${path}`, () => readAt(position))); position += length) {
    const text = rest + decoder.decode(piece.subarray(0, length), { stream: true });
    let from = 0;
    for (let end; (end = text.indexOf("\n", from) + 1); from = end) yield text.slice(from, end);
    rest = text.slice(from);
  }
  if (rest) yield rest;
}

/** A writer to an open file. */
export function writerTo(descriptor: number, path: string): Writer {
  return new Writer((bytes) =>
    attempt(`write ${path}`, () => {
      for (let at = 0; at < bytes.length;) at += fs.writeSync(descriptor, bytes, at);
    })
  );
}

export function makeFolder(folder: string): void {
  attempt(`create the folder ${folder}`, () => fs.mkdirSync(folder, { recursive: true }));
}

export function remove(path: string): void {
  attempt(`remove ${path}`, () => fs.rmSync(path, { recursive: true, force: true }));
}

/**
 * Writes a file whole or not at all: an older one stays until the new one is complete. `durable` also waits for the
 * disk, so that this holds through a power cut.
 */
export function writeFile(path: string, content: Content | Uint8Array | string, durable = false): void {
  const part = path + PART;
  const descriptor = attempt(`write ${path}`, () => fs.openSync(part, "w"));
  try {
    try {
      const out = writerTo(descriptor, path);
      if (typeof content === "function") content(out);
      else if (typeof content === "string") out.text(content);
      else out.bytes(content);
      out.flush();
      if (durable) attempt(`write ${path}`, () => fs.fsyncSync(descriptor));
    } finally {
      attempt(`write ${path}`, () => fs.closeSync(descriptor));
    }
    attempt(`write ${path}`, () => fs.renameSync(part, path));
  } catch (error) {
    remove(part);
    throw error;
  }
}

export function writeFiles(folder: string, files: Iterable<[string, Content | Uint8Array | string]>): void {
  for (const [name, content] of files) {
    makeFolder(dirname(join(folder, name)));
    writeFile(join(folder, name), content);
  }
}
