/** The one place that touches the YAML library: text to data that remembers where each value stood, and back. */
import {
  COLLECTION_STYLE,
  DEFAULT_SCALAR_STYLE_RULES,
  dump,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
} from "npm:js-yaml@5.6.0";
import { canonical, isMapping } from "./data.ts";
import { LIST_KEYS } from "./key_path.ts";
import { grouped, LIMITS } from "./limits.ts";
import { type Finding, type KeyPath, type Place, placeIn, quote, refuse } from "./problems.ts";
import { commaHint, composed, describeLookalike } from "./text.ts";
import { diagnose } from "./yaml_errors.ts";

type YamlEvent = ReturnType<typeof parseEvents>[number];

interface YamlNode {
  value: unknown;
  start: number;
  end: number;
  /** Values in it, with aliases expanded. Long text counts as several, as it costs more to check. */
  weight: number;
  depth: number;
  children?: Map<string | number, { key?: YamlNode; node: YamlNode }>;
}

/** Keys whose lists are coordinates, where `[1,2, 3]` cannot be a decimal comma. */
const COORDINATE_KEYS = ["at", "around", "region", "size"];

/** An apostrophe or a dash inside a name is the user's choice; at either end of unquoted text it is a slip. */
const MEANT_AS_SYNTAX = /^[\u2010-\u201E\u2212]|[\u00A0\u2007\u202F\u200B\u2060\uFEFF]|[\u2010-\u2015\u2212]$/;

/** A parsed YAML file. Scalars stay text unless they read back exactly, as only the schema knows what `NO` is. */
export class YamlDocument {
  readonly value: unknown;
  /** Mistakes that leave the rest of the file readable. */
  readonly findings: Finding[] = [];
  /** The values that YAML split at a comma, of which only the first part is left. */
  readonly split: KeyPath[] = [];
  readonly #root: YamlNode;
  readonly #events: YamlEvent[];
  readonly #anchors = new Map<string, YamlNode>();
  #next = 0;

  constructor(readonly file: string, readonly text: string) {
    this.#events = this.#parse();
    const roots: YamlNode[] = [];
    while (this.#next < this.#events.length) {
      this.#next++;
      const root = this.#node([]);
      this.#next++;
      if (root.value !== null) roots.push(root);
    }
    this.#events.length = 0;
    if (roots.length > 1) {
      refuse("a second document starts here", "keep one scenario in a file", this.#place(roots[1].start));
    }
    this.#root = roots[0] ?? { value: null, start: 0, end: 0, weight: 1, depth: 0 };
    this.value = this.#root.value;
  }

  /** Where a finding points, or the nearest thing around it that the file has. */
  locate({ path, onKey, span }: Pick<Finding, "path" | "onKey" | "span">): Place {
    let node = this.#root;
    let key: YamlNode | undefined;
    for (const step of path) {
      const child = node.children?.get(step) ??
        [...node.children ?? []].find(([name]) => canonical(String(name)) === step)?.[1];
      if (!child) {
        // A lone value may stand for a list of one.
        if (step === 0 && !Array.isArray(node.value)) continue;
        const around = key ?? node;
        return this.#place(around.start, around.end);
      }
      ({ node, key } = child);
    }
    if (key && (onKey || node.start < 0 || (node.children && node.end === node.start))) {
      return this.#place(key.start, key.end);
    }
    if (span && this.text.slice(node.start, node.end) === node.value) {
      return this.#place(node.start + span[0], node.start + span[1]);
    }
    return this.#place(node.start, node.end);
  }

  #place(start: number, end?: number): Place {
    return placeIn(this.file, this.text, Math.max(0, start), end);
  }

  #parse(): YamlEvent[] {
    try {
      return parseEvents(this.text, { maxDepth: LIMITS.nesting });
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const { message, hint, at } = diagnose(this.text, error.reason, error.mark?.position ?? 0);
      refuse(message, hint, this.#place(at));
    }
  }

  #node(path: KeyPath): YamlNode {
    const event = this.#events[this.#next++];
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) throw new Error("a YAML event is misplaced");
    const anchor = this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      return this.#anchors.get(anchor) ?? refuse(
        `nothing before this is marked ${quote(`&${anchor}`)}`,
        "mark the value to be repeated with &name above its first use",
        this.#place(event.anchorStart - 1, event.anchorEnd),
      );
    }
    const tag = this.text.slice(event.tagStart, event.tagEnd);
    if (tag && !/^!!(str|int|float|bool|map|seq)$/.test(tag)) {
      const hint = "to start a formula with !, put it in quotes or write not; otherwise remove the tag";
      refuse(`YAML reads ${quote(tag)} as a tag`, hint, this.#place(event.tagStart, event.tagEnd));
    }
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) {
      const text = composed(getScalarValue(this.text, event));
      const plain = event.style === SCALAR_STYLE.PLAIN;
      const value = plain ? plainValue(text) : text;
      node = { value, start: event.valueStart, end: event.valueEnd, weight: 1 + (text.length >> 4), depth: 0 };
      if (plain && path.at(-1) !== "description") this.#checkCharacters(node);
    } else {
      node = { value: null, start: event.start, end: event.start, weight: 1, depth: 0, children: new Map() };
      if (event.type === EVENT_ID.SEQUENCE) this.#sequence(node, path);
      else this.#mapping(node, path);
      this.#next++;
      if (event.style === COLLECTION_STYLE.FLOW) {
        const last = Math.max(node.start, ...[...node.children!.values()].slice(-1).map(({ node }) => node.end));
        node.end = last + Math.max(0, this.text.slice(last, last + 200).search(/[\]}]/)) + 1;
      }
    }
    if (anchor) this.#anchors.set(anchor, node);
    return node;
  }

  #adopt(parent: YamlNode, name: string | number, node: YamlNode, key?: YamlNode): void {
    parent.children!.set(name, { key, node });
    parent.weight += node.weight;
    parent.depth = Math.max(parent.depth, node.depth + 1);
    if (parent.weight > LIMITS.yamlValues || parent.depth > LIMITS.nesting) {
      const limit = `${grouped(LIMITS.yamlValues)} values, nested ${LIMITS.nesting} deep`;
      const hint = "shorten its lists; each alias counts as all that it stands for";
      refuse(`this passes the limit of ${limit}`, hint, this.#place(parent.start));
    }
  }

  #sequence(list: YamlNode, path: KeyPath): void {
    const items: YamlNode[] = [];
    while (this.#events[this.#next].type !== EVENT_ID.POP) {
      const item = this.#node([...path, items.length]);
      this.#adopt(list, items.length, item);
      items.push(item);
    }
    list.value = items.map((item) => item.value);
    if (path.some((step) => COORDINATE_KEYS.includes(String(step)))) return;
    const tight = items.findIndex((item, i) => i > 0 && this.#splitNumber(items[i - 1], item));
    if (tight > 0 && items.some((item, i) => i > 0 && item.start - items[i - 1].end > 1)) {
      this.#decimalComma(items[tight - 1], items[tight], path, "; between two numbers, put a space after the comma");
    }
  }

  #mapping(mapping: YamlNode, path: KeyPath): void {
    const children = mapping.children!;
    const merged = new Set<string | number>();
    let previous: { name: string; node: YamlNode } | undefined;
    const splits = new Map<NonNullable<typeof previous>, YamlNode>();
    while (this.#events[this.#next].type !== EVENT_ID.POP) {
      const key = this.#node(path);
      if (key.children) refuse("a key must be a word", "remove the brackets around it", this.#place(key.start));
      const name = String(key.value ?? this.text.slice(key.start, key.end));
      const node = this.#node([...path, name]);
      const complain = (message: string, hint: () => string): void => {
        if (this.findings.length > LIMITS.problemsShown) return;
        this.findings.push({ path: [...path, name], message, hint: hint(), place: this.#place(key.start, key.end) });
      };
      const first = children.get(name)?.key;
      if (previous && node.value === null && this.#splitNumber(splits.get(previous) ?? previous.node, key)) {
        splits.set(previous, key);
      } else if (name === "<<") {
        const sources = Array.isArray(node.value) ? [...node.children!.values()].map(({ node }) => node) : [node];
        for (const source of sources) {
          if (!isMapping(source.value)) complain("only a mapping can be merged", () => "write <<: *name");
          else {
            for (const [name, child] of source.children!) {
              if (children.has(name)) continue;
              this.#adopt(mapping, name, child.node, child.key);
              merged.add(name);
            }
          }
          // Merging costs time even where it adds nothing.
          mapping.weight += source.children?.size ?? 0;
          if (mapping.weight > LIMITS.yamlValues) this.#adopt(mapping, name, source);
        }
      } else if (name === "__proto__") {
        complain(`"__proto__" cannot be used as a name`, () => "choose another name");
      } else if (first && !merged.delete(name)) {
        const entry = LIST_KEYS.includes(String(path[0])) && path.length < 3
          ? "; each new entry starts with a dash"
          : "";
        complain(
          `${quote(name)} is given twice`,
          () => `keep this one or the one on line ${this.#place(first.start).line}${entry}`,
        );
      } else {
        this.#adopt(mapping, name, node, key);
        previous = { name, node };
      }
    }
    splits.forEach((last, { name, node }) => this.#decimalComma(node, last, [...path, name]));
    mapping.value = Object.fromEntries([...children].map(([name, { node }]) => [name, node.value]));
  }

  #splitNumber(left: YamlNode, right: YamlNode): boolean {
    return right.start === left.end + 1 &&
      /(^|[^\d.])\d+,\d+(e-?\d+)?$/i.test(
        this.text.slice(Math.max(left.start, left.end - 40), Math.min(right.end, right.start + 40)),
      );
  }

  #decimalComma(left: YamlNode, right: YamlNode, path: KeyPath, orElse = ""): void {
    if (this.findings.length > LIMITS.problemsShown) return;
    this.split.push(path);
    const written = this.text.slice(Math.max(left.start, right.end - 60), right.end);
    const message = `YAML splits ${quote(written)} at the comma`;
    this.findings.push({ path, message, hint: commaHint(written) + orElse, place: this.#place(left.start, right.end) });
  }

  #checkCharacters({ start, end }: YamlNode): void {
    const odd = MEANT_AS_SYNTAX.exec(this.text.slice(start, end));
    const lookalike = odd && describeLookalike(odd[0]);
    if (lookalike) refuse(lookalike.message, lookalike.hint, this.#place(start + odd.index));
  }
}

function plainValue(text: string): unknown {
  if (text === "" || text === "~" || text === "null") return null;
  if (text === "true" || text === "false") return text === "true";
  // These two are how `toYaml` spells 1e-9 and Infinity.
  const spelt = text.replace(/^(-?\d)\.e/, "$1e").replace(/^(-?)\.inf$/, "$1Infinity");
  return String(Number(spelt)) === spelt && !/NaN|Infinity/.test(text) ? Number(spelt) : text;
}

/** YAML with the top two levels in lines and the rest in brackets, as people write scenarios. It reads back the same. */
export function toYaml(value: unknown): string {
  return dump(value, {
    flowLevel: 2,
    lineWidth: -1,
    noRefs: true,
    flowBracketPadding: true,
    skipInvalid: true,
    scalarStyleRules: [...Object.values(DEFAULT_SCALAR_STYLE_RULES), (layout) => {
      if (MEANT_AS_SYNTAX.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
    }],
  });
}
