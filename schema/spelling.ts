import leven from "npm:leven@4.1.0";
import { listed, quote } from "./problems.ts";

/** The known word that `word` is most likely a slip for. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const lower = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(3, Math.ceil(word.length / 3) + (word.length > 2 ? 1 : 0));
  for (const candidate of known) {
    const other = candidate.toLowerCase();
    // "growth_rate" for "growth" is far by edits, and yet the commonest slip.
    const distance = other.length > 3 && lower.startsWith(`${other}_`) ? 1 : leven(lower, other);
    if (distance < least || (distance === least && best === undefined && word.length > 3)) {
      [best, least] = [candidate, distance];
    }
  }
  return best;
}

/** A hint for an unknown word: its likely spelling, or else all that could stand there. */
export function spellingHint(word: string, known: Iterable<string>, none = "remove it"): string {
  const all = [...known];
  const likely = closest(word, all);
  if (likely !== undefined) return `did you mean ${quote(likely)}?`;
  return all.length ? `choose from ${listed(all)}` : none;
}
