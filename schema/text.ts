import { grouped } from "./limits.ts";
import { placeIn, refuse } from "./problems.ts";

/**
 * The text of a file however it was saved: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * The result has Unix line ends and composed accents, so that equal names compare equal.
 */
export function decodeText(content: string | Uint8Array, file: string, maxBytes: number): string {
  if (content.length > maxBytes) {
    refuse(`${file} is larger than the limit of ${grouped(maxBytes)} bytes`, "check that this is the right file");
  }
  const text = typeof content === "string" ? content : decodeBytes(content, file);
  if (text.includes("\0")) {
    refuse(`${file} is not a plain text file`, "save it as plain text in UTF-8; from a spreadsheet, choose CSV");
  }
  return composed(text.replace(/^\uFEFF+/, "").replace(/\r\r\n|\r\n?/g, "\n"));
}

/** Text with each accent joined to its letter. No language piles 30 on one, and sorting thousands takes minutes. */
export function composed(text: string): string {
  return /[^\0-\xff]/.test(text) && !/\p{M}{30}/u.test(text) ? text.normalize("NFC") : text;
}

function decodeBytes(bytes: Uint8Array, file: string): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decodeUtf16(bytes, true);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decodeUtf16(bytes, false);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeWestern(bytes, file);
  }
}

/** Nothing marks a code page. Another one, or damaged UTF-8, shows as runs of accents that no Western word has. */
function decodeWestern(bytes: Uint8Array, file: string): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  if (text.includes("\0")) return text;
  for (const { 0: found, index } of text.matchAll(/#[^\r\n]*|[^\0-\x7f\xa0]{3}|[ÂÃ][\xa0-\xbf]/g)) {
    if (found.startsWith("#")) continue;
    const message = "these letters cannot be read: the file is saved neither as UTF-8 nor as Western European text";
    refuse(message, "save it again, and choose UTF-8", placeIn(file, text, index, index + found.length));
  }
  return text;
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
export function commaHint(whole: string): string {
  const written = whole.slice(-60);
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
