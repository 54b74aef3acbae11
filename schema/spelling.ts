import leven from "npm:leven@4.1.0";
import { listed, quote } from "./problems.ts";

/** The known word that `word` is most likely a slip for. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const lower = word.toLowerCase();
  const letters = (text: string): string => [...text].sort().join("");
  const ownLetters = letters(lower);
  let best: string | undefined;
  let tooFar = word.length < 3 ? 1 : word.length < 5 ? 2 : word.length < 10 ? 3 : 4;
  for (const candidate of known) {
    const other = candidate.toLowerCase();
    // "growth_rate" for "growth" is far by edits, and yet the commonest slip.
    let distance = other.length > 3 && lower.startsWith(`${other}_`) ? 1 : leven(lower, other, { maxDistance: 4 });
    // Two letters that change places are one slip.
    if (distance === 2 && letters(other) === ownLetters) distance = 1;
    if (distance < tooFar) [best, tooFar] = [candidate, distance];
  }
  return best;
}

/** A hint for an unknown word: its likely spelling, or else all that could stand there. */
export function spellingHint(word: string, known: Iterable<string>, none = "remove it"): string {
  const all = [...known];
  const likely = closest(word, all);
  if (likely !== undefined) return `did you mean ${quote(likely)}?`;
  return all.length > 1 ? `choose from ${listed(all)}` : all.length ? `the only one here is ${all[0]}` : none;
}
