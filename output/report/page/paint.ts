/// <reference lib="dom" />
/** Paints one frame on the viewer's canvas. */
import { shortened } from "../../figures/labels.ts";
import {
  axesOf,
  channels,
  type Discs,
  type Mosaic,
  MOST_NAMED_OUTLINES,
  type Outline,
  type Picture,
  sectionOf,
  type Slice,
  sliceOf,
} from "../../figures/picture.ts";
import type { Film } from "../film.ts";

const INK = "#222222", PAPER = "#ffffff";
const FONT = "13px Arial, sans-serif";

export interface Shot {
  picture: Picture;
  time: number;
  slice: Slice;
  colours: readonly string[];
}

/** A canvas context, with the pixel of any position. */
interface Pen {
  context: CanvasRenderingContext2D;
  x(at: number): number;
  y(at: number): number;
  /** Pixels to a unit of length. */
  unit: number;
}

function paintMosaic(
  { context, x, y }: Pen,
  { columns, rows, low, high, kinds }: Mosaic,
  colours: readonly string[],
): void {
  if (!kinds.length) return;
  const rgba = colours.map((colour) => [...channels(colour), 255]);
  const image = new ImageData(columns, rows);
  kinds.forEach((kind, at) => {
    const flipped = (rows - 1 - Math.floor(at / columns)) * columns + at % columns;
    if (kind) image.data.set(rgba[kind - 1], 4 * flipped);
  });
  const sheet = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  sheet.getContext("2d")!.putImageData(image, 0, 0);
  const width = x(high[0]) - x(low[0]);
  context.imageSmoothingEnabled = width * devicePixelRatio < columns;
  context.drawImage(sheet, x(low[0]), y(high[1]), width, y(low[1]) - y(high[1]));
}

/** All edges go under all fills, which leaves a dumbbell one outline. */
function paintDiscs({ context, x, y, unit }: Pen, { discs }: Discs, colours: readonly string[]): void {
  for (const edge of [true, false]) {
    for (let at = 0; at < discs.length; at += 4) {
      const radius = unit * discs[at + 2] + (edge ? Math.min(0.75, unit / 10) : 0);
      context.fillStyle = edge ? INK : colours[discs[at + 3] - 1];
      context.beginPath();
      context.arc(x(discs[at]), y(discs[at + 1]), radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

function paintOutline({ context, x, y }: Pen, { low, high, round }: Omit<Outline, "name" | "time">): void {
  const [width, height] = [x(high[0]) - x(low[0]), y(low[1]) - y(high[1])];
  context.beginPath();
  context.roundRect(x(low[0]), y(high[1]), width, height, round ? width / 2 : 0);
  for (const [strokeStyle, lineWidth] of [[PAPER, 3.5], [INK, 1.5]]) {
    Object.assign(context, { strokeStyle, lineWidth }).stroke();
  }
}

function paintName({ context, x, y }: Pen, { name, low, high }: Outline, side: number): void {
  const text = shortened(name, 120);
  context.font = FONT;
  const width = context.measureText(text).width + 6;
  const left = Math.max(0, Math.min(side - width, (x(low[0]) + x(high[0]) - width) / 2));
  const top = Math.max(0, y(high[1]) - 19);
  context.fillStyle = `${PAPER}d9`;
  context.fillRect(left, top, width, 16);
  context.fillStyle = INK;
  context.fillText(text, left + 3, top + 12);
}

export function paint(
  canvas: HTMLCanvasElement,
  { view, wall, outlines }: Film,
  { picture, time, slice, colours }: Shot,
): void {
  const side = canvas.clientWidth;
  canvas.width = canvas.height = Math.max(1, Math.round(side * devicePixelRatio));
  const context = canvas.getContext("2d")!;
  context.scale(canvas.width / side, canvas.width / side);
  const [left, bottom] = axesOf(slice.axis).map((axis) => view.low[axis]);
  const unit = side / view.side;
  const pen: Pen = { context, unit, x: (at) => (at - left) * unit, y: (at) => side - (at - bottom) * unit };
  if (wall) paintOutline(pen, { low: [-wall, -wall], high: [wall, wall], round: true });
  if ("discs" in picture) paintDiscs(pen, picture, colours);
  else paintMosaic(pen, sliceOf(picture, slice), colours);
  if (!("discs" in picture ? picture.discs : picture.kinds).length) {
    Object.assign(context, { font: FONT, fillStyle: INK }).fillText("There are no cells at this time.", 12, 24);
  }
  const taken = outlines.flatMap((outline) => outline.time <= time && sectionOf(outline, slice) || []);
  for (const outline of taken) paintOutline(pen, outline);
  if (taken.length <= MOST_NAMED_OUTLINES) { for (const outline of taken) paintName(pen, outline, side); }
}
