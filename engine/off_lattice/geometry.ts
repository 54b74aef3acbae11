/** The shapes of cells: discs, and dumbbells of two discs. Lengths are in radii of a newborn cell of size 1. */
import { atan2, cos, sin } from "../math.ts";

/** Newborn sisters touch exactly. Rounding may push their gap this far below 0 without making an overlap. */
export const TOUCH = 1e-8;

/** The square of the distance from a point to the nearer lobe centre of a cell, given from the cell's centre. */
export function lobeSquare(dx: number, dy: number, lobeX: number, lobeY: number): number {
  return dx * dx + dy * dy + (lobeX * lobeX + lobeY * lobeY) - 2 * Math.abs(dx * lobeX + dy * lobeY);
}

/** The square of the least distance between the lobe centres of two cells whose centres are (dx, dy) apart. */
export function pairSquare(dx: number, dy: number, ax: number, ay: number, bx: number, by: number): number {
  const alongA = dx * ax + dy * ay, alongB = dx * bx + dy * by, between = ax * bx + ay * by;
  const plus = Math.abs(alongB + between) - alongA, minus = Math.abs(alongB - between) + alongA;
  // The last term is twice the greater of the two, without a branch.
  return dx * dx + dy * dy + (ax * ax + ay * ay) + (bx * bx + by * by) - (plus + minus + Math.abs(plus - minus));
}

/** The energy of a pair whose gap is `share` of the range of adhesion: 0 at 0 and from 1 on, and -1 half way. */
export function adhesion(share: number): number {
  const half = 2 * share * (share - 1);
  // Rounding to a multiple of 2^-41 makes sums exact, whatever the order of their terms.
  return half - Math.abs(half) + 4096 - 4096;
}

export function crossesWall(wall: number, x: number, y: number, radius: number, lobeX: number, lobeY: number): boolean {
  const farthest = x * x + y * y + (lobeX * lobeX + lobeY * lobeY) + 2 * Math.abs(x * lobeX + y * lobeY);
  return farthest > (wall - radius + TOUCH) * (wall - radius + TOUCH) || radius > wall;
}

/** The lobe radius of a dumbbell of size 1 and area 2 pi whose length is `axis`, from the root of 8 to 4. */
export function lobeRadius(axis: number): number {
  if (axis >= 4) return 1;
  // Newton's method on the angle that the neck subtends at a lobe centre, from a guess that is right at both ends.
  let neck = Math.PI * Math.sqrt((4 - axis) / (4 - Math.sqrt(8)));
  let radius = 1;
  for (let i = 0; i < 20; i++) {
    const [s, c] = [sin(neck / 2), cos(neck / 2)];
    const sector = 2 * Math.PI - neck + 2 * s * c;
    radius = Math.sqrt(2 * Math.PI / sector);
    const excess = 2 * radius * (1 + c) - axis;
    if (Math.abs(excess) < 1e-14) break;
    neck -= excess / (radius * s * (2 * s * (1 + c) / sector - 1));
  }
  return radius;
}

export interface Disc {
  x: number;
  y: number;
  radius: number;
}

/** The area of the union of one or two `lobes` that lies inside `window`, by Green's theorem along its outline. */
export function areaWithin(lobes: readonly Disc[], window: Disc): number {
  const inside = (disc: Disc, x: number, y: number): boolean =>
    (x - disc.x) * (x - disc.x) + (y - disc.y) * (y - disc.y) < disc.radius * disc.radius;
  let area = 0;
  for (const disc of [...lobes, window]) {
    const others = [...lobes, window].filter((other) => other !== disc);
    const cuts = [0, 2 * Math.PI, ...others.flatMap((other) => crossings(disc, other))].sort((a, b) => a - b);
    for (let i = 1; i < cuts.length; i++) {
      const [from, to] = [cuts[i - 1], cuts[i]];
      // Off the middle of the arc, where two discs that only touch would meet.
      const probe = from + 0.382 * (to - from);
      const [x, y] = [disc.x + disc.radius * cos(probe), disc.y + disc.radius * sin(probe)];
      const inLobe = lobes.some((lobe) => lobe !== disc && inside(lobe, x, y));
      if (disc === window ? !inLobe : inLobe || !inside(window, x, y)) continue;
      const sweep = (disc.x - window.x) * (sin(to) - sin(from)) - (disc.y - window.y) * (cos(to) - cos(from));
      area += disc.radius * (disc.radius * (to - from) + sweep) / 2;
    }
  }
  return area;
}

/** The angles, from 0 to 2 pi, at which the outline of `disc` crosses that of `other`. */
function crossings(disc: Disc, other: Disc): number[] {
  const [dx, dy] = [other.x - disc.x, other.y - disc.y];
  const square = dx * dx + dy * dy;
  const cosine = (square + disc.radius * disc.radius - other.radius * other.radius) /
    (2 * Math.sqrt(square) * disc.radius);
  if (!(Math.abs(cosine) < 1)) return [];
  const half = atan2(Math.sqrt(1 - cosine * cosine), cosine);
  return [-half, half].map((turn) => (atan2(dy, dx) + turn + 4 * Math.PI) % (2 * Math.PI));
}
