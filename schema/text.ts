import { grouped } from "./limits.ts";
import { refuse } from "./problems.ts";

/**
 * The text of a file however it was saved: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * The result has Unix line ends and composed accents, so that equal names compare equal.
 */
export function decodeText(content: string | Uint8Array, file: string, maxBytes: number): string {
  if (content.length > maxBytes) {
    refuse(`${file} is larger than the limit of ${grouped(maxBytes)} bytes`, "check that this is the right file");
  }
  const text = typeof content === "string" ? content : decodeBytes(content);
  if (text.includes("\0")) {
    refuse(`${file} is not a plain text file`, "save it as plain text in UTF-8; from a spreadsheet, choose CSV");
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n").normalize("NFC");
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decodeUtf16(bytes, true);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decodeUtf16(bytes, false);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  return new TextDecoder(littleEndian ? "utf-16le" : "utf-16be").decode(bytes);
}

const DECIMAL = /^[-+]?(\d+(_\d+)*(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/;

/** The number that a text spells, as people write them: `1e5`, `100_000`, `.5`, `.inf`. */
export function readNumber(text: string): number | undefined {
  const word = text.trim();
  if (word.length > 400) return undefined;
  if (DECIMAL.test(word)) return Number(word.replaceAll("_", "")) + 0;
  if (/^[-+]?\.?inf(inity)?$/i.test(word)) return word.startsWith("-") ? -Infinity : Infinity;
  return undefined;
}

/** What a number with a comma in it was probably meant to be. */
export function commaHint(written: string): string {
  const decimal = written.replace(",", ".");
  return /(^|\D)[1-9]\d{0,2}(,\d{3})+$/.test(written)
    ? `write thousands without a comma, as in ${written.replaceAll(",", "")}, and decimals with a point`
    : `${decimal} was probably meant: write a decimal point, not a decimal comma`;
}

const TRUTHS = new Map([["true", true], ["yes", true], ["on", true], ["false", false], ["no", false], ["off", false]]);

export function readTruth(text: string): boolean | undefined {
  return TRUTHS.get(text.trim().toLowerCase());
}

/** What to say of characters that a word processor puts in and that look like the plain ones. */
export function describeLookalike(character: string): { message: string; hint: string } | undefined {
  if (/[\u2018\u2019\u201A\u201C-\u201E]/.test(character)) {
    return { message: "this is a curly quote", hint: `write a straight quote, " or '` };
  }
  if (/[\u00A0\u2007\u202F]/.test(character)) {
    return { message: "this is a non-breaking space", hint: "delete it and type an ordinary space" };
  }
  if (/[\u2010-\u2015\u2212]/.test(character)) {
    return { message: "this is a typographic dash", hint: "type a plain hyphen, -" };
  }
  if (/[\u200B\u2060\uFEFF]/.test(character)) {
    return { message: "there is an invisible character here", hint: "delete the word and type it again" };
  }
  return undefined;
}
