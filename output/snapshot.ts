/**
 * A snapshot file is a line of magic, a 32-bit version, pieces, and a 16-byte checksum of the pieces. A piece is its
 * length as a 64-bit float and then its bytes. The first is JSON; the rest are the typed arrays that it refers to.
 * Numbers are little-endian.
 */
import { Hash } from "../engine/hash.ts";
import type { RunState } from "../engine/run.ts";
import { isMapping, own } from "../schema/data.ts";
import { type KeyPath, pathText, RunError } from "../schema/problems.ts";
import { begunBy, VERSION } from "./version.ts";
import type { Writer } from "./writer.ts";

const MAGIC = new TextEncoder().encode("clonefield snapshot\n");
const SNAPSHOT_VERSION = 1;
const CHECKSUM_BYTES = 16;
const ARRAYS = { f64: Float64Array, f32: Float32Array, i32: Int32Array, u16: Uint16Array, u8: Uint8Array };

function view({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** What JSON cannot hold becomes a list that starts with a tag. So does a plain list, so that none is mistaken. */
function encode(value: unknown, arrays: Uint8Array[]): unknown {
  const inner = (item: unknown): unknown => encode(item, arrays);
  if (value === undefined || typeof value === "function") return [typeof value];
  if (typeof value === "number") {
    return Object.is(value, -0) ? ["number", "-0"] : Number.isFinite(value) ? value : ["number", String(value)];
  }
  if (Array.isArray(value)) return ["list", Array.from(value, inner)];
  if (value instanceof Map) return ["map", [...value].map(inner)];
  if (ArrayBuffer.isView(value)) {
    const [tag] = Object.entries(ARRAYS).find(([, kind]) => value instanceof kind)!;
    return [tag, arrays.push(view(value)) - 1];
  }
  if (!isMapping(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, inner(item)]));
}

function decode(value: unknown, arrays: Uint8Array[], path: KeyPath, revive: (path: KeyPath) => unknown): unknown {
  const inner = (item: unknown, step: string | number): unknown => decode(item, arrays, [...path, step], revive);
  if (isMapping(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]));
  if (!Array.isArray(value)) return value;
  const [tag, content] = value;
  if (tag === "undefined") return undefined;
  if (tag === "function") return revive(path);
  if (tag === "number") return Number(content);
  if (tag === "list") return content.map(inner);
  if (tag === "map") return new Map(content.map(inner));
  // A copy: it is aligned, and the run may change it.
  return new (own(ARRAYS, tag)!)(new Uint8Array(arrays[content]).buffer);
}

export function writeSnapshot(out: Writer, state: RunState): void {
  // A branch has taken in all of the snapshot that it came from.
  const { inputs, origin } = state.scenario;
  const kept = inputs && Object.fromEntries(Object.entries(inputs).filter(([name]) => name !== origin));
  const arrays: Uint8Array[] = [];
  const json = JSON.stringify(
    encode({ version: VERSION, ...state, scenario: { ...state.scenario, inputs: kept } }, arrays),
  );
  const hash = new Hash();
  out.bytes(MAGIC).bytes(view(Int32Array.of(SNAPSHOT_VERSION)));
  for (const piece of [new TextEncoder().encode(json), ...arrays]) {
    out.bytes(view(Float64Array.of(piece.length))).bytes(piece);
    hash.bytes(piece);
  }
  out.bytes(view(Int32Array.from(hash.words())));
}

function damagedSnapshot(file: string, fault: string): RunError {
  return new RunError(`${file} ${fault}`, "take it from a backup, or run the scenario again from the start");
}

function piecesOf(bytes: Uint8Array, file: string): Uint8Array[] {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw new RunError(`${file} is not a snapshot`, "give the file snapshot.bin of a result folder");
  }
  let at = MAGIC.length + 4;
  const end = bytes.length - CHECKSUM_BYTES;
  if (end <= at) throw damagedSnapshot(file, "is cut short");
  const version = data.getUint32(MAGIC.length, true);
  if (version > SNAPSHOT_VERSION) {
    const problem = `${file} has snapshot format ${version}, and this clonefield reads up to ${SNAPSHOT_VERSION}`;
    throw new RunError(problem, "upgrade clonefield");
  }
  const pieces: Uint8Array[] = [];
  const hash = new Hash();
  while (at < end) {
    const length = data.getFloat64(at, true);
    if (!Number.isInteger(length) || length < 0 || Object.is(length, -0)) throw damagedSnapshot(file, "is corrupt");
    if (at + 8 + length > end) throw damagedSnapshot(file, "is cut short or corrupt");
    pieces.push(bytes.subarray(at + 8, at += 8 + length));
    hash.bytes(pieces.at(-1)!);
  }
  if (version < 1 || hash.words().some((word, i) => word !== data.getInt32(end + 4 * i, true))) {
    throw damagedSnapshot(file, "is corrupt: its checksum does not match");
  }
  return pieces;
}

/** A file cannot hold a function, so each is given again under its key path in the scenario. */
export function readSnapshot(bytes: Uint8Array, file: string, functions: Record<string, unknown> = {}): RunState {
  const [json, ...arrays] = piecesOf(bytes, file);
  const revive = (path: KeyPath): unknown => {
    const key = pathText(path.slice(1));
    if (typeof own(functions, key) === "function") return functions[key];
    const hint = `give it again, as in Simulation.restore(bytes, { functions: { ${JSON.stringify(key)}: ... } })`;
    throw new RunError(`${file} was saved with a function at ${key}, which a file cannot hold`, hint);
  };
  return soundly(file, () => {
    const saved = decode(JSON.parse(new TextDecoder().decode(json)), arrays, [], revive) as RunState & {
      version: string;
    };
    if (saved.version !== VERSION) saved.warnings.set(`version ${saved.version}`, begunBy(saved.version));
    return saved;
  });
}

/** Turns whatever goes wrong with a snapshot's content, although its checksum is right, into a clear error. */
export function soundly<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError || error instanceof SyntaxError)) throw error;
    throw damagedSnapshot(file, `cannot be loaded (${error.message})`);
  }
}
