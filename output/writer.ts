const encoder = new TextEncoder();
const CHUNK = 1 << 16;
/** More than the text of any number takes. */
const NUMBER_BYTES = 32;

/** Takes bytes, which it must use or copy before it returns. */
export type Sink = (bytes: Uint8Array) => void;

/** The content of a file, as a function that writes it, so that a large one is never held whole. */
export type Content = (out: Writer) => void;

/** Writes text and numbers as UTF-8, without making a string for each row. */
export class Writer {
  readonly #buffer = new Uint8Array(CHUNK);
  #length = 0;

  constructor(private readonly sink: Sink) {}

  flush(): void {
    if (this.#length) this.sink(this.#buffer.subarray(0, this.#length));
    this.#length = 0;
  }

  byte(code: number): this {
    if (this.#length === CHUNK) this.flush();
    this.#buffer[this.#length++] = code;
    return this;
  }

  bytes(bytes: Uint8Array): this {
    if (this.#length + bytes.length > CHUNK) this.flush();
    if (bytes.length > CHUNK) this.sink(bytes);
    else {
      this.#buffer.set(bytes, this.#length);
      this.#length += bytes.length;
    }
    return this;
  }

  text(text: string): this {
    if (this.#length + text.length > CHUNK) return this.bytes(encoder.encode(text));
    const buffer = this.#buffer;
    let at = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.bytes(encoder.encode(text));
      buffer[at++] = code;
    }
    this.#length = at;
    return this;
  }

  /** The shortest text that reads back as the same number. A missing value, NaN, is written empty. */
  number(value: number): this {
    if (this.#length + NUMBER_BYTES > CHUNK) this.flush();
    let rest = value | 0;
    if (rest !== value || rest < 0) return this.text(numberText(value));
    let at = this.#length + 1;
    for (let power = 10; power <= rest; power *= 10) at++;
    const buffer = this.#buffer;
    this.#length = at;
    do {
      const tens = rest / 10 | 0;
      buffer[--at] = 48 + rest - 10 * tens;
      rest = tens;
    } while (rest > 0);
    return this;
  }
}

/** `Inf` is the spelling that both R and pandas read. */
export function numberText(value: number): string {
  return Number.isFinite(value) ? String(value) : value > 0 ? "Inf" : value < 0 ? "-Inf" : "";
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

const chunks: Uint8Array[] = [];
let collector: Writer | undefined;

/** The whole content. One buffer serves every call, as an ensemble makes two for each run. */
export function bytesOf(content: Content): Uint8Array {
  const out = collector ?? new Writer((bytes) => chunks.push(new Uint8Array(bytes)));
  const start = chunks.length;
  collector = undefined;
  try {
    content(out);
    out.flush();
    collector = out;
    return chunks.length === start + 1 ? chunks[start] : joined(chunks.slice(start));
  } finally {
    chunks.length = start;
  }
}
