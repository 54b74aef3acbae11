/** A grid of coloured rectangles: as outlines while they are few, and otherwise as an embedded image. */
import { encode } from "npm:fast-png@8.0.0";
import { ownMark, type Plot, rounded } from "./chart.ts";
import { base64, type Markup, markup } from "./markup.ts";
import { channels, type Mosaic } from "./picture.ts";

const MOST_RECTANGLES = 8000;
/** Viewers of PDF blur a small image, so it is enlarged to about this many pixels a side. */
const LEAST_SIDE = 600;

type Scale = (value: number) => number;

function asPaths(
  { columns, rows, low, high, kinds }: Mosaic,
  colours: readonly string[],
  x: Scale,
  y: Scale,
): Markup | undefined {
  const across = (i: number): number => rounded(x(low[0] + (high[0] - low[0]) * i / columns));
  const up = (j: number): number => rounded(y(low[1] + (high[1] - low[1]) * j / rows));
  const paths = new Map<string, string>();
  for (let j = 0, count = 0; j < rows; j++) {
    for (let start = 0, end = 1; start < columns; start = end++) {
      const kind = kinds[j * columns + start];
      while (end < columns && kinds[j * columns + end] === kind) end++;
      if (!kind) continue;
      if (++count > MOST_RECTANGLES) return undefined;
      const outline = `M${across(start)} ${up(j)}H${across(end)}V${up(j + 1)}H${across(start)}z`;
      paths.set(colours[kind - 1], (paths.get(colours[kind - 1]) ?? "") + outline);
    }
  }
  return markup`<g shape-rendering="crispEdges">${
    [...paths].map(([fill, d]) => markup`<path fill="${fill}" d="${d}"/>`)
  }</g>`;
}

function asImage({ columns, rows, low, high, kinds }: Mosaic, colours: readonly string[], x: Scale, y: Scale): Markup {
  const [wider, taller] = [columns, rows].map((side) => Math.max(1, Math.floor(LEAST_SIDE / side)));
  const [width, height] = [columns * wider, rows * taller];
  const rgb = ["#ffffff", ...colours].map(channels);
  const data = new Uint8Array(3 * width * height);
  for (let j = 0, at = 0; j < height; j++) {
    const row = (rows - 1 - Math.floor(j / taller)) * columns;
    for (let i = 0; i < width; i++) {
      const colour = rgb[kinds[row + Math.floor(i / wider)]];
      for (let channel = 0; channel < 3; channel++) data[at++] = colour[channel];
    }
  }
  const png = base64(encode({ width, height, data, channels: 3 }));
  const [left, top, right, bottom] = [x(low[0]), y(high[1]), x(high[0]), y(low[1])];
  const box = markup`x="${rounded(left)}" y="${rounded(top)}" width="${rounded(right - left)}" height="${
    rounded(bottom - top)
  }"`;
  // SVG 1.1 readers know only the prefixed attribute, and all later ones know it too.
  const source = markup`xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="data:image/png;base64,${png}"`;
  return markup`<image ${box} preserveAspectRatio="none" image-rendering="optimizeSpeed" ${source}/>`;
}

/** Kind k has `colours[k - 1]`, and kind 0 is blank. */
export function mosaicMark(mosaic: Mosaic, colours: readonly string[]): Plot.Markish {
  return ownMark((x, y) => asPaths(mosaic, colours, x, y) ?? asImage(mosaic, colours, x, y));
}
