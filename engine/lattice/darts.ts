import type { Grid } from "../grid/grid.ts";
import type { Random } from "../random.ts";

/**
 * Throws darts at the box that cells have reached, and returns the first site where one sticks, or -1 after `tries`.
 * A dart sticks with the chance given for the site's kind, so a cell is chosen exactly in proportion to that chance.
 */
export function throwDarts(grid: Grid, random: Random, weights: Float64Array, top: number, tries: number): number {
  const { kinds, low, high, origin, size } = grid;
  const slabs = high[0] - low[0] + 1, rows = high[1] - low[1] + 1, columns = high[2] - low[2] + 1;
  const rowStep = size[2], slabStep = Math.imul(size[1], rowStep);
  const corner = Math.imul(low[0] - origin[0], slabStep) + Math.imul(low[1] - origin[1], rowStep) + low[2] - origin[2];
  for (; tries > 0; tries--) {
    // The 53 bits of one draw serve for the three coordinates, and then for the chance.
    const a = random.uniform() * slabs;
    const b = (a - Math.floor(a)) * rows;
    const c = (b - Math.floor(b)) * columns;
    const site = corner + Math.imul(a, slabStep) + Math.imul(b, rowStep) + (c | 0) | 0;
    if ((c - Math.floor(c)) * top < weights[kinds[site]]) return site;
  }
  return -1;
}
