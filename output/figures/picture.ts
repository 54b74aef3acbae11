/**
 * The tissue as it is drawn, and its slices. The page's script shares this file, so it imports nothing.
 * A kind is 0 for no cell, and otherwise 1 + the species' number, plus the number of species for a cell in mitosis.
 */

/** Pixel (i, j, k) covers the block from `corner + step * (i, j, k)`. The last axis runs fastest. */
export interface Blocks {
  corner: number[];
  step: number[];
  size: number[];
  kinds: Uint16Array;
}

/** Each disc is its x, y, radius and kind. A dumbbell is two. */
export interface Discs {
  discs: Float32Array;
}

export type Picture = Blocks | Discs;

/** A flat grid of kinds between two corners, row by row from the bottom. */
export interface Mosaic {
  columns: number;
  rows: number;
  low: number[];
  high: number[];
  kinds: Uint16Array;
}

/** Where a sample was taken: a box, or the ball that just fits in it. */
export interface Outline {
  name: string;
  time: number;
  low: number[];
  high: number[];
  round: boolean;
}

/** The plane at which one axis has a value. A flat tissue is all in any plane of axis 2. */
export interface Slice {
  axis: number;
  at: number;
}

export const AXES = ["x", "y", "z"] as const;
/** More names than this would hide the tissue. */
export const MOST_NAMED_OUTLINES = 12;

/** The red, green and blue of a colour such as `#0072b2`. */
export function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** The axes that a slice shows across and upwards. */
export function axesOf(cut: number): number[] {
  return [0, 1, 2].filter((axis) => axis !== cut);
}

export function sliceOf({ corner, step, size, kinds }: Blocks, { axis, at }: Slice): Mosaic {
  const [across, up] = axesOf(axis);
  const depth = size[2] ?? 1;
  const strides = [size[1] * depth, depth, 1];
  const layer = size.length === 2 ? 0 : Math.floor((at - corner[axis]) / step[axis]);
  const [columns, rows] = [size[across], size[up]];
  const flat = new Uint16Array(columns * rows);
  if (layer >= 0 && layer < (size[axis] ?? 1)) {
    for (let j = 0; j < rows; j++) {
      const start = layer * strides[axis] + j * strides[up];
      for (let i = 0; i < columns; i++) flat[j * columns + i] = kinds[start + i * strides[across]];
    }
  }
  const high = [across, up].map((shown) => corner[shown] + step[shown] * size[shown]);
  return { columns, rows, low: [corner[across], corner[up]], high, kinds: flat };
}

/** What a slice shows of an outline, if they meet. */
export function sectionOf(outline: Outline, { axis, at }: Slice): Outline | undefined {
  const { low, high, round } = outline;
  if (low.length === 2) return outline;
  if (at < low[axis] || at > high[axis]) return undefined;
  const radius = (high[axis] - low[axis]) / 2;
  const inset = round ? radius - Math.sqrt((at - low[axis]) * (high[axis] - at)) : 0;
  const shown = axesOf(axis);
  return { ...outline, low: shown.map((i) => low[i] + inset), high: shown.map((i) => high[i] - inset) };
}

/** Says so when a pixel stands for more than one site. */
export function coarseness(picture: Picture): string {
  if ("discs" in picture || picture.step.every((step) => step === 1)) return "";
  return `Each pixel shows one cell of a block of ${picture.step.join(" × ")}.`;
}
