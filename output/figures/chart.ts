/** Plots with their heading, legend and notes, as one SVG that stands alone. The one place that imports Plot. */
import * as Plot from "npm:@observablehq/plot@0.6.19";
import { parseHTML } from "npm:linkedom@0.18.15/worker";
import { INK } from "./colours.ts";
import { FONT_SIZE, shortened, tickText, widthOf, wrapped } from "./labels.ts";
import { type Markup, markup } from "./markup.ts";

export { Plot };

/** Narrow enough for a phone, and for one column of a journal, with its text still legible. */
export const WIDTH = 480;
export const MARGINS = { marginLeft: 70, marginRight: 22, marginTop: 12, marginBottom: 40 } as const;
export const PLOT_WIDTH = WIDTH - MARGINS.marginLeft - MARGINS.marginRight;
export const PLOT_HEIGHT = 240;
const LINE = 17, INSET = 8;

export interface LegendEntry {
  name: string;
  colour: string;
  /** A line with this dash pattern, in place of a square. */
  dashes?: string;
}

export interface Chart {
  /** What it shows, for a page's heading and for screen readers. */
  title: string;
  /** Drawn on top, where figures of one kind must be told apart. */
  heading?: string;
  /** One under the other. */
  plots: Plot.PlotOptions[];
  legend?: readonly LegendEntry[];
  /** What a reader must know, such as that only some cells are drawn. Anything but text is left out. */
  notes?: readonly (string | false | undefined)[];
}

export interface Drawing {
  title: string;
  svg: string;
  height: number;
}

/** The little of the DOM that is read here. */
interface DomNode {
  localName?: string;
  textContent: string;
  attributes: Iterable<{ name: string; value: string }>;
  childNodes: Iterable<DomNode>;
}

const { document } = parseHTML("<html></html>") as unknown as {
  document: { createElementNS(namespace: string, name: string): DomNode };
};
const SVG = "http://www.w3.org/2000/svg";
const GEOMETRY = /^(d|transform|c?[xy][12]?|r|width|height)$/;
const readyMade = new WeakMap<DomNode, Markup>();

/** A mark that writes its own SVG, given the pixel of any x and y. It is for what has too many parts for a DOM. */
export function ownMark(write: (x: (value: number) => number, y: (value: number) => number) => Markup): Plot.Markish {
  return (_index, { x, y }) => {
    const node = document.createElementNS(SVG, "g");
    readyMade.set(node, write(x!, y!));
    return node as unknown as ReturnType<Plot.RenderFunction>;
  };
}

export function rounded(pixels: number): number {
  return Math.round(100 * pixels) / 100;
}

/** Strict XML, which linkedom does not write, and without Plot's style sheet and needless digits. */
function serialised(node: DomNode): Markup {
  const { localName } = node;
  if (!localName || localName === "#text") return markup`${node.textContent}`;
  if (localName === "style") return markup``;
  const children = [...node.childNodes].map(serialised);
  if (localName === "svg") return markup`${children}`;
  const attributes = [...node.attributes].filter(({ name }) => !name.startsWith("aria-")).map(({ name, value }) => {
    const tidy = GEOMETRY.test(name) ? value.replace(/\d+\.\d{3,}(e-\d+)?/g, (n) => String(rounded(+n))) : value;
    return markup` ${name}="${tidy === "currentColor" ? INK : tidy}"`;
  });
  return readyMade.get(node) ?? markup`<${localName}${attributes}>${children}</${localName}>`;
}

export function axis(label: string | null, options: Plot.ScaleOptions = {}): Plot.ScaleOptions {
  return {
    type: "linear",
    label,
    labelAnchor: "center",
    labelArrow: "none",
    tickFormat: tickText,
    ticks: 5,
    ...options,
  };
}

/** An axis of whole numbers from 0. The logarithmic one is of 1 + n, so that extinction shows. */
export function countAxis(label: string, most: number, logarithmic = false): Plot.ScaleOptions {
  const top = Math.max(1, most);
  if (!logarithmic) {
    return axis(label, { domain: [0, top], ticks: Math.min(5, top), nice: 10 * +(top > 10), grid: true });
  }
  const ticks = [0];
  for (let tick = 1; tick <= top; tick *= 10) ticks.push(tick);
  return axis(`${label} (log scale)`, { type: "symlog", domain: [0, 1.3 * top], ticks, grid: true });
}

export function shareAxis(label: string, top = 1): Plot.ScaleOptions {
  return axis(label, { domain: [0, top], tickFormat: (share: number) => `${tickText(100 * share)}%` });
}

/** An axis with one place for each name. The data are the names' indices, as shortened names may be alike. */
export function nameAxis(label: string | null, names: readonly string[], width: number): Plot.ScaleOptions {
  const tickFormat = (i: number): string => shortened(names[i], width);
  const ticks = names.map((_, i) => i);
  return axis(label, { domain: [-0.5, names.length - 0.5], ticks, tickFormat });
}

function legendOf(entries: readonly LegendEntry[], top: number): { parts: Markup[]; bottom: number } {
  const rows: { entry: LegendEntry; name: string; x: number }[][] = [];
  const widths: number[] = [];
  for (const entry of entries) {
    const name = shortened(entry.name, WIDTH - 6 * INSET);
    const width = 30 + widthOf(name);
    if (!rows.length || widths.at(-1)! + width > WIDTH - INSET) [rows[rows.length], widths[widths.length]] = [[], 0];
    rows.at(-1)!.push({ entry, name, x: widths.at(-1)! });
    widths[widths.length - 1] += width;
  }
  const left = (WIDTH - Math.max(...widths)) / 2 + 5;
  const parts = rows.flatMap((row, i) =>
    row.map(({ entry: { colour, dashes }, name, x }) => {
      const [at, y] = [rounded(left + x), top + (i + 1) * LINE];
      const sign = dashes === undefined
        ? markup`<rect x="${at + 2}" y="${y - 10}" width="12" height="12" fill="${colour}"/>`
        : markup`<path d="M${at} ${y - 4}h15" stroke="${colour}" stroke-width="1.5" stroke-dasharray="${dashes}"/>`;
      return markup`${sign}<text x="${at + 19}" y="${y}">${name}</text>`;
    })
  );
  return { parts, bottom: top + rows.length * LINE };
}

export function draw({ title, heading, plots, legend = [], notes = [] }: Chart): Drawing {
  const parts: Markup[] = [];
  let bottom = 0;
  const write = (text: string, colour: string): void => {
    for (const line of wrapped(text, WIDTH - 2 * INSET)) {
      parts.push(
        markup`<text x="${WIDTH / 2}" y="${bottom += LINE - 1}" text-anchor="middle" fill="${colour}">${line}</text>`,
      );
    }
  };
  if (heading) write(heading, INK);
  for (const given of plots) {
    const options = { width: WIDTH, ...MARGINS, ...given };
    const height = options.height ?? PLOT_HEIGHT + options.marginTop + options.marginBottom;
    const plot = Plot.plot({ ...options, height, document: document as Plot.PlotOptions["document"] });
    const content = serialised(plot as unknown as DomNode);
    parts.push(markup`<g transform="translate(0,${bottom})" text-anchor="middle">${content}</g>`);
    bottom += height;
  }
  const key = legendOf(legend, bottom);
  parts.push(...key.parts);
  bottom = key.bottom + 2;
  write(notes.filter(Boolean).join(" "), "#555555");
  const height = Math.ceil(bottom + INSET);
  const size = markup`width="${WIDTH}" height="${height}"`;
  const font = markup`font-family="Arimo, Arial, Helvetica, sans-serif" font-size="${FONT_SIZE}" fill="${INK}"`;
  const svg = markup`<svg xmlns="${SVG}" ${size} viewBox="0 0 ${WIDTH} ${height}" ${font} role="img">
<title>${title}</title><rect ${size} fill="#ffffff"/>
${parts}
</svg>
`;
  return { title, svg: svg.text, height };
}

/** The key of a continuous colour scale, as a plot to go under the one that it explains. */
export function ramp(label: string, [low, high]: readonly number[], colours: readonly string[]): Plot.PlotOptions {
  const edge = (i: number): number => low + (high - low) * i / colours.length;
  const mark = Plot.rect(colours, {
    x1: (_, i) => edge(i),
    x2: (_, i) => edge(i + 1),
    fill: (colour) => colour,
    shapeRendering: "crispEdges",
  });
  const x = axis(shortened(label, WIDTH - 2 * INSET), { domain: [low, high], ticks: 4 });
  return { height: 56, marginTop: 6, marginLeft: 110, marginRight: 110, x, marks: [mark] };
}

/** Even steps through a scheme that colour-blind readers can follow. */
export function schemeColours(scheme: "viridis" | "burd", steps = 41): string[] {
  const scale = Plot.scale({ color: { type: "linear", scheme, domain: [0, steps - 1] } });
  const hex = (colour: string): string =>
    colour.startsWith("#")
      ? colour
      : `#${colour.match(/\d+/g)!.map((n) => (+n).toString(16).padStart(2, "0")).join("")}`;
  return Array.from({ length: steps }, (_, i) => hex(scale.apply(i)));
}

/** Which of a ramp's colours a value has. Values beyond its ends take the end's. */
export function stepOf(value: number, [low, high]: readonly number[], colours: readonly string[]): number {
  return Math.max(0, Math.min(colours.length - 1, Math.floor((value - low) / (high - low) * colours.length)));
}
