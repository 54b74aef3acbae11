const scratch = new Float64Array(1);
const scratchWords = new Int32Array(scratch.buffer);
const encoder = new TextEncoder();

function avalanche(h: number): number {
  h = Math.imul(h ^ h >>> 16, 0x85ebca6b);
  h = Math.imul(h ^ h >>> 13, 0xc2b2ae35);
  return h ^ h >>> 16;
}

/**
 * A fast 128-bit hash for seeds, digests and checksums. It finds accidents, not forgeries.
 * Stored digests and snapshots depend on it: it must never change.
 */
export class Hash {
  #a = 0x243f6a88;
  #b = 0x13198a2e;
  #c = 0x299f31d0;
  #d = 0x082efa98;

  #absorb(words: Int32Array): void {
    let a = this.#a, b = this.#b, c = this.#c, d = this.#d;
    for (let i = 0; i < words.length; i++) {
      const product = Math.imul(a ^ words[i], 0x9e3779b1);
      a = b;
      b = c;
      c = d;
      d = (product << 15 | product >>> 17) + c | 0;
    }
    this.#a = a;
    this.#b = b;
    this.#c = c;
    this.#d = d;
  }

  number(value: number): this {
    scratch[0] = value + 0;
    this.#absorb(scratchWords);
    return this;
  }

  text(text: string): this {
    return this.bytes(encoder.encode(text));
  }

  bytes(view: ArrayBufferView): this {
    const raw = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    const bytes = raw.byteOffset % 4 ? new Uint8Array(raw) : raw;
    const whole = Math.floor(bytes.length / 4);
    this.#absorb(new Int32Array(bytes.buffer, bytes.byteOffset, whole));
    let rest = 0;
    for (let i = 4 * whole; i < bytes.length; i++) rest = rest << 8 | bytes[i];
    return this.number(rest).number(bytes.length);
  }

  /** Four words, each of which depends on every bit taken in. */
  words(): number[] {
    let a = this.#a, b = this.#b, c = this.#c, d = this.#d;
    for (let round = 0; round < 2; round++) {
      a = avalanche(a + d | 0);
      b = avalanche(b + a | 0);
      c = avalanche(c + b | 0);
      d = avalanche(d + c | 0);
    }
    return [a, b, c, d];
  }

  hex(): string {
    return this.words().map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
