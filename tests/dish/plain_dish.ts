/** The off-lattice rules as plainly as they can be written: an object for a cell, and every pair tested. */
import { BATCH, Draws } from "../../engine/off_lattice/draws.ts";
import type { Random } from "../../engine/random.ts";

export interface Shape {
  x: number;
  y: number;
  radius: number;
  axis: number;
  angle: number;
}

export interface PlainCell extends Shape {
  mitotic: boolean;
  cycle: number;
  type: { size: number; cycles: number[] };
  attempts: number;
  accepted: number;
}

/** Newborn sisters touch, give or take rounding. */
export const ROUNDING = 1e-8;

export function lobes({ x, y, radius, axis, angle }: Shape) {
  const offset = axis / 2 - radius;
  return [-offset, offset].map((along) => [x + along * Math.cos(angle), y + along * Math.sin(angle)]);
}

export function gap(a: Shape, b: Shape) {
  const distances = lobes(a).flatMap(([x, y]) => lobes(b).map(([u, v]) => Math.hypot(x - u, y - v)));
  return Math.min(...distances) - a.radius - b.radius;
}

export function reach(cell: Shape) {
  return Math.max(...lobes(cell).map(([x, y]) => Math.hypot(x, y))) + cell.radius;
}

/** By bisection on the angle of the neck. */
export function dumbbellRadius(axis: number, size: number) {
  const radius = (neck: number) => Math.sqrt(2 * Math.PI * size / (2 * Math.PI - neck + Math.sin(neck)));
  let [low, high] = [0, Math.PI];
  for (let i = 0; i < 60; i++) {
    const neck = (low + high) / 2;
    if (2 * radius(neck) * (1 + Math.cos(neck / 2)) > axis) low = neck;
    else high = neck;
  }
  return radius(low);
}

export interface Rules {
  n_g: number;
  epsilon: number;
  delta: number;
  inherit_cycle: boolean;
  metropolis: boolean;
  wall: number;
  timeStep: number;
  largestSize: number;
}

/** It takes its random numbers in the engine's order, so that the two must agree cell by cell. */
export class PlainDish {
  constructor(readonly cells: PlainCell[], readonly rules: Rules, readonly random: Random) {}

  step() {
    for (let left = this.cells.length; left > 0; left -= BATCH) this.batch(Math.min(left, BATCH));
  }

  batch(trials: number) {
    const draws = new Draws();
    draws.fill(this.random, trials);
    for (let trial = 0; trial < trials; trial++) {
      const [pick, kind] = draws.points.subarray(2 * trial);
      const [dx, dy] = draws.points.subarray(2 * (trials + trial));
      const cell = this.cells[Math.floor((pick + 0.5) * this.cells.length)];
      this.trial(cell, kind + 0.5, dx * this.rules.delta, dy * this.rules.delta);
    }
  }

  trial(cell: PlainCell, kind: number, dx: number, dy: number) {
    const { n_g, delta, timeStep, largestSize } = this.rules;
    const { size } = cell.type;
    const pace = 2 * timeStep * n_g * Math.sqrt(size);
    const uniform = () => this.random.coarse();
    const moved = { ...cell, x: cell.x + dx, y: cell.y + dy };
    if (kind < 1 / n_g && !cell.mitotic) {
      const full = Math.sqrt(2 * size);
      const radius = Math.min(full, cell.radius + uniform() * pace * (Math.SQRT2 - 1) / (cell.cycle - 2));
      this.grow(cell, { radius, axis: 2 * radius, mitotic: radius === full });
    } else if (kind < 1 / n_g) {
      const full = 4 * Math.sqrt(size);
      const axis = Math.min(full, cell.axis + uniform() * pace * (2 - Math.SQRT2));
      this.grow(cell, { axis, radius: dumbbellRadius(axis, size) });
      if (cell.axis === full) this.divide(cell);
    } else if (!cell.mitotic) this.move(cell, moved, () => (kind - 1 / n_g) / (1 - 1 / n_g));
    else if (kind < 1 / n_g + 0.5) {
      const turn = (2 * uniform() - 1) * Math.asin(delta / (4 * Math.sqrt(largestSize))) / Math.sqrt(size);
      this.move(cell, { ...cell, angle: (cell.angle + turn + 2 * Math.PI) % (2 * Math.PI) }, uniform);
    } else this.move(cell, moved, uniform);
  }

  /** The gaps that `cell` would have in another shape, to all but cells that are plainly too far. */
  gaps(cell: PlainCell, shape: Shape) {
    const near = (other: Shape) => Math.abs(other.x - shape.x) < (other.axis + shape.axis) / 2 + this.rules.delta;
    return this.cells.filter((other) => other !== cell && near(other)).map((other) => gap(shape, other));
  }

  fits(cell: PlainCell, shape: Shape) {
    return reach(shape) <= this.rules.wall + ROUNDING && this.gaps(cell, shape).every((gap) => gap >= -ROUNDING);
  }

  grow(cell: PlainCell, change: Partial<PlainCell>) {
    cell.attempts++;
    if (this.fits(cell, { ...cell, ...change })) Object.assign(cell, change, { accepted: cell.accepted + 1 });
  }

  move(cell: PlainCell, moved: PlainCell, uniform: () => number) {
    const { delta, epsilon, metropolis } = this.rules;
    if (!this.fits(cell, moved)) return;
    const [before, after] = [cell, moved].map((shape) => this.gaps(cell, shape).filter((gap) => gap <= delta));
    if (after.length < before.length) return;
    const energy = (gaps: number[]) => gaps.reduce((sum, gap) => sum + (2 * gap / delta - 1) ** 2 - 1, 0);
    if (!metropolis || uniform() < Math.exp(-epsilon * (energy(after) - energy(before)))) Object.assign(cell, moved);
  }

  divide(mother: PlainCell) {
    const radius = Math.sqrt(mother.type.size);
    const [kept, added] = lobes(mother).map(([x, y]) => {
      const angle = 2 * Math.PI * this.random.uniform();
      return { ...mother, x, y, radius, axis: 2 * radius, angle, mitotic: false, attempts: 0, accepted: 0 };
    });
    const { cycles } = mother.type;
    if (!this.rules.inherit_cycle) added.cycle = cycles[this.random.below(cycles.length)];
    Object.assign(mother, kept);
    this.cells.push(added);
  }
}
