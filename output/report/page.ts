/** The page around the figures, for one run and for an ensemble alike. */
import type { Verdict } from "../../assays/expectations.ts";
import { grouped } from "../../schema/limits.ts";
import type { Drawing } from "../figures/chart.ts";
import { converted } from "../figures/formats.ts";
import { Markup, markup } from "../figures/markup.ts";
import type { About, ReportFiles } from "./about.ts";
import { STYLE } from "./style.ts";

/** A drawing, and its file's name without the extension. */
export interface Plate {
  file: string;
  drawing: Drawing;
}

/** A figure on the page. A tick box swaps it for the other view of the same data. */
export interface Card extends Plate {
  other?: Plate & { label: string };
}

/** It appears only if it has content or cards. */
export interface Section {
  title: string;
  content?: Markup | false;
  cards?: (Card | false | undefined)[];
  /** Figures that go into files alone, as the content shows the same. */
  plates?: Plate[];
}

export interface Page {
  description: string | undefined;
  /** The outcome in a sentence. */
  outcome: string;
  sections: Section[];
}

const MOST_ROWS = 200, MOST_WARNINGS = 20;
/** Even if a name were ever taken for markup, it could not reach the network. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** A part of a file's name that is safe everywhere. The number keeps apart names that reduce to the same letters. */
export function slug(number: number, name: string): string {
  return [number, ...name.toLowerCase().match(/[a-z0-9]+/g) ?? []].join("_").slice(0, 48);
}

export function table(
  label: string,
  header: readonly string[],
  rows: readonly (readonly (string | Markup)[])[],
): Markup {
  const body = rows.slice(0, MOST_ROWS).map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const more = rows.length > MOST_ROWS &&
    markup`<p class="hint">The first ${MOST_ROWS} of ${grouped(rows.length)} rows. summary.json has them all.</p>`;
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="${label}"><table>
<thead><tr>${header.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${body}</tbody></table></div>${more}`;
}

/** Those that fail come first, so that a long table cannot hide them. */
export function expectationsSection(verdicts: readonly (Verdict & { setting?: string })[]): Section {
  const swept = verdicts.some(({ setting }) => setting);
  const rows = verdicts.toSorted((a, b) => +a.holds - +b.holds).map(({ holds, formula, actual, setting }) => [
    holds ? "holds" : markup`<span class="failed">fails</span>`,
    markup`<code>${formula}</code>`,
    ...swept ? [setting!] : [],
    actual,
  ]);
  const header = ["Result", "Formula", ...swept ? ["Setting"] : [], "Actual"];
  return { title: "Expectations", content: rows.length > 0 && table("Expectations", header, rows) };
}

function originSection({ summary, scenarioText, command }: About): Section {
  const facts = {
    Model: summary.model,
    Seed: String(summary.seed),
    ..."replicate" in summary && { Replicate: String(summary.replicate) },
    Version: `clonefield ${summary.version}`,
    Digest: markup`<code>${summary.digest}</code>`,
    "To repeat it": markup`<code>${command}</code>`,
  };
  const list = Object.entries(facts).map(([name, fact]) => markup`<dt>${name}</dt><dd>${fact}</dd>`);
  const content = markup`<dl>${list}</dl>
<details><summary>The scenario, with its defaults filled in</summary><pre>${scenarioText}</pre></details>`;
  return { title: "Scenario", content };
}

function cardMarkup({ file, drawing, other }: Card): Markup {
  const swap = other && markup`<label><input type="checkbox"> ${other.label}</label>`;
  return markup`<figure id="${file}"><figcaption><b>${drawing.title}</b>${swap}</figcaption>
<div class="usual">${new Markup(drawing.svg)}</div>
${other && markup`<div class="other">${new Markup(other.drawing.svg)}</div>`}</figure>\n`;
}

export async function reportFiles({ description, outcome, ...page }: Page, about: About): Promise<ReportFiles> {
  const { name, warnings } = about.summary;
  const sections = [...page.sections, originSection(about)]
    .map(({ cards = [], ...section }) => ({ ...section, cards: cards.filter((card) => !!card) }))
    .filter(({ content, cards }) => content || cards.length);
  const idOf = (title: string): string => `section-${title.toLowerCase().replaceAll(" ", "-")}`;
  const warned = [
    ...warnings.slice(0, MOST_WARNINGS),
    ...warnings.length > MOST_WARNINGS ? [`${warnings.length - MOST_WARNINGS} more are in summary.json`] : [],
  ].map((warning) => markup`<li>Warning: ${warning}</li>`);
  const body = sections.map(({ title, content, cards }) =>
    markup`<section id="${idOf(title)}"><h2>${title}</h2>
${content}${cards.length > 0 && markup`<div class="cards">${cards.map(cardMarkup)}</div>`}</section>\n`
  );
  const text = markup`<!doctype html>
<html lang="en-GB"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${name}: clonefield report</title><link rel="icon" href="data:,">
<style>${new Markup(STYLE)}</style></head>
<body><header><h1>${name}</h1>
${description && markup`<p class="description">${description}</p>`}
<p id="outcome">${outcome}</p>
${warned.length > 0 && markup`<ul class="warnings">${warned}</ul>`}
<nav>${sections.map(({ title }) => markup`<a href="#${idOf(title)}">${title}</a>`)}</nav></header>
<main>${body}</main></body></html>
`;
  const files: ReportFiles = new Map([["report.html", text.text]]);
  for (const { plates = [], cards } of sections) {
    for (const { file, drawing } of [...plates, ...cards.flatMap((card) => card.other ? [card, card.other] : [card])]) {
      files.set(`figures/${file}.${about.format}`, await converted(drawing, about.format));
    }
  }
  return files;
}
