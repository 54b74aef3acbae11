/** Finds the slip behind a YAML syntax error. The parser stops where it is lost, which is often a line too late. */
import { LIMITS } from "./limits.ts";
import { describeLookalike } from "./text.ts";

export interface Diagnosis {
  message: string;
  hint: string;
  at: number;
}

/** Comments, block text, and quoted text where a value may start. */
const PROSE =
  /(?<=^|\s)#.*|(?<=: {1,9})[|>][-+]?\n( +).*(\n(\1.*)?(?=\n|$))*|(?<=(^|[-:,[{]) {0,40})("[^"\n]*"|'[^'\n]*')/gm;

/** `reason` and `position` are the parser's. */
export function diagnose(text: string, reason: string, position: number): Diagnosis {
  const at = Math.min(position, Math.max(0, text.trimEnd().length - 1));
  if (/depth/i.test(reason)) {
    return { message: `values are nested more than ${LIMITS.nesting} deep`, hint: "remove some brackets", at };
  }
  const lineEnd = text.indexOf("\n", at);
  // Only the last lines can be to blame, and searching a whole large file would be slow.
  const from = at > 4000 ? Math.min(at, text.indexOf("\n", at - 4000) + 1 || at) : 0;
  const code = text.slice(from, Math.min(lineEnd < 0 ? text.length : lineEnd, at + 1000))
    .replace(PROSE, (prose) => prose.replace(/./g, prose.startsWith("#") ? " " : "_"));
  const found = findTab(code) ?? findLookalike(code) ?? findUnclosed(code, reason) ?? findColon(code, reason);
  if (found) return { ...found, at: from + found.at };
  if (/hexadecimal|escape sequence/.test(reason)) {
    const hint = "write a path with / in place of \\, or put it in single quotes";
    return { message: "between double quotes YAML gives a backslash a meaning of its own", hint, at };
  }
  if (text.startsWith("```", at)) {
    return { message: "this line marks a block of Markdown", hint: "delete it, and the one that closes it", at };
  }
  if (/[@`%]/.test(text.charAt(at))) {
    return { message: `YAML does not let text start with ${text[at]}`, hint: "put the text in quotes", at };
  }
  if (/indentation/.test(reason)) {
    const hint = "start it exactly below the line of its own level, or further right than the key that it belongs to";
    return {
      message: "this line does not line up with those above",
      hint,
      at: at - text.slice(0, at).split("\n").at(-1)!.trimStart().length,
    };
  }
  const hint = "check the brackets and the space after each colon, here and on the line before; " +
    "put text that starts with a symbol in quotes";
  return { message: `this is not valid YAML: ${reason}`, hint, at };
}

function findTab(code: string): Diagnosis | undefined {
  const tab = /^ *\t(?=[ \t]*\S)/m.exec(code);
  if (!tab) return undefined;
  const hint = "YAML needs spaces: replace each tab by two spaces";
  return { message: "this line is indented with a tab", hint, at: tab.index + tab[0].length - 1 };
}

/** Where the last line starts, and the line with text before it. */
function lastLines(code: string): [previous: number, last: number] {
  const last = code.lastIndexOf("\n") + 1;
  return [code.slice(0, last).trimEnd().lastIndexOf("\n") + 1, last];
}

function findLookalike(code: string): Diagnosis | undefined {
  const [from] = lastLines(code);
  const lines = code.slice(from).replace(/^description: [^"'\n].*/gm, (line) => " ".repeat(line.length));
  for (const { 0: character, index } of lines.matchAll(/[^\0-\x7f\u2019]|\u2019(?!\p{L})/gu)) {
    const lookalike = describeLookalike(character);
    if (lookalike) return { ...lookalike, at: from + index };
  }
}

function findUnclosed(code: string, reason: string): Diagnosis | undefined {
  if (!/deficient|unexpected end|missed comma/.test(reason)) return undefined;
  const mark = /(?<=(^|[-:,[{]) {0,40})["']/m.exec(code);
  if (mark) return { message: "this quote is never closed", hint: `end the text with ${mark[0]}`, at: mark.index };
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[[\]{}]/g)) {
    const inner = code[open.at(-1) ?? -1];
    if ("[{".includes(bracket)) open.push(index);
    else if (inner === (bracket === "]" ? "{" : "[")) break;
    else open.pop();
  }
  const at = open.at(-1);
  if (at === undefined || (/comma/.test(reason) && /\S \w+: /.test(code.slice(at).replace(/[,{] /g, "")))) return;
  const hint = `add a ${code[at] === "[" ? "]" : "}"}; lines that go on inside brackets must be indented`;
  return { message: "this bracket is not closed", hint, at };
}

function findColon(code: string, reason: string): Diagnosis | undefined {
  const [previous, last] = lastLines(code);
  const second = /: +[^\s,:[{][^,:[{]*?(\w+): /.exec(`${code.slice(last)} `);
  if (second) {
    const at = last + second.index + second[0].length - second[1].length - 2;
    return /comma/.test(reason) ? { message: "a comma is missing", hint: `put one before ${second[1]}`, at } : {
      message: "this line has a second colon",
      hint: "give each key a line of its own, and put text that holds a colon in quotes",
      at: at + second[1].length,
    };
  }
  const glued = /^[ -]*([\w+-]+) ?([:=])(?:(?<==) ?|(?=\S))(\S.*)/m.exec(code.slice(previous));
  if (!glued) return undefined;
  const [line, key, sign, value] = glued;
  const message = sign === ":" ? "there is no space after this colon" : "YAML has a colon in place of =";
  return {
    message,
    hint: `write ${key}: ${value.slice(0, 60).trimEnd()}`,
    at: previous + glued.index + line.indexOf(sign),
  };
}
