export type Column = Float64Array | Int32Array | Uint16Array | Uint8Array;

function blank<T extends Column>(like: T, length: number): T {
  return new (like.constructor as new (length: number) => T)(length);
}

/**
 * Gives a large array's memory back now, where the runtime can: the collector would keep it until after the peak.
 * The first call makes V8 compile all code for typed arrays again, which a small run would not repay.
 */
export function release(array: Column): void {
  if (array.byteLength > 3e7) (array.buffer as { transfer?(length: number): unknown }).transfer?.(0);
}

/** The next length for a full array. Memory that is never written costs nothing, and every copy does. */
export function roomFor(length: number): number {
  return length * (length < 1e6 ? 8 : 2);
}

/** A longer copy. The original must not be used again. */
export function grown<T extends Column>(array: T, length: number): T {
  const copy = blank(array, length);
  copy.set(array);
  release(array);
  return copy;
}

/** A copy with room to grow, of an array that others still hold. */
export function copied<T extends Column>(array: T, least: number): T {
  const copy = blank(array, Math.max(least, array.length));
  copy.set(array);
  return copy;
}

export function gathered<T extends Column>(array: T, rows: ArrayLike<number>): T {
  const copy = blank(array, rows.length);
  for (let i = 0; i < rows.length; i++) copy[i] = array[rows[i]];
  return copy;
}

/** The numbers below `count` that pass a test, in order. */
export function rowsWhere(count: number, test: (row: number) => boolean = () => true): Int32Array {
  const rows = new Int32Array(count);
  let found = 0;
  for (let row = 0; row < count; row++) if (test(row)) rows[found++] = row;
  return rows.subarray(0, found);
}
