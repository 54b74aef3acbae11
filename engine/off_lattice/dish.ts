import { rowsWhere } from "../arrays.ts";
import type { Bodies, CellTable } from "../cells.ts";
import { cos, sin } from "../math.ts";
import { areaWithin, crossesWall, type Disc, TOUCH } from "./geometry.ts";

const BORDER_DIRECTIONS = 12;

/** The one or two discs of a cell. */
export function lobesOf({ position: [xs, ys], bodies }: CellTable, row: number): Disc[] {
  const radius = bodies!.radius[row];
  const offset = bodies!.axis[row] / 2 - radius;
  if (offset < 1e-9) return [{ x: xs[row], y: ys[row], radius }];
  const [dx, dy] = [offset * cos(bodies!.angle[row]), offset * sin(bodies!.angle[row])];
  return [{ x: xs[row] - dx, y: ys[row] - dy, radius }, { x: xs[row] + dx, y: ys[row] + dy, radius }];
}

/** The least distance between two shapes; below 0 if they overlap. */
export function gapBetween(first: readonly Disc[], second: readonly Disc[]): number {
  const gap = (a: Disc, b: Disc): number =>
    Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) - a.radius - b.radius;
  return Math.min(...first.flatMap((a) => second.map((b) => gap(a, b))));
}

/** The square of the radius of the wall or, without one, of the circle round the origin that holds the cells. */
function squareRadius([xs, ys]: CellTable["position"], radii: Float64Array, wall: number): number {
  if (wall < Infinity) return wall * wall;
  let reach = 0;
  for (let i = 0; i < radii.length; i++) reach = Math.max(reach, Math.sqrt(xs[i] * xs[i] + ys[i] * ys[i]) + radii[i]);
  return reach * reach || 1;
}

/** CancerInSilico's density, in which a dumbbell counts as one of its lobes. */
export function densityOf(position: CellTable["position"], radii: Float64Array, wall: number): number {
  let sum = 0;
  for (let i = 0; i < radii.length; i++) sum += radii[i] * radii[i];
  return sum / squareRadius(position, radii, wall);
}

/** Measurements of off-lattice cells at one time. */
export class Dish {
  readonly #bodies: Bodies;
  readonly #longest: number;
  #squares: Map<string, number[]> | undefined;

  /** `wall` is the radius of the wall, or Infinity. */
  constructor(readonly cells: CellTable, readonly wall: number) {
    this.#bodies = cells.bodies!;
    this.#longest = this.#bodies.axis.reduce((a, b) => Math.max(a, b), 2);
  }

  /** The rows of the cells that may reach within `range` of a point. */
  near(x: number, y: number, range: number): number[] {
    const [xs, ys] = this.cells.position;
    const side = 2 * this.#longest, reach = range + this.#longest / 2;
    const reaches = (row: number): boolean =>
      (xs[row] - x) * (xs[row] - x) + (ys[row] - y) * (ys[row] - y) <= reach * reach;
    // A wide range spans more squares than there are cells.
    if (4 * reach * reach > xs.length * side * side) return [...rowsWhere(xs.length, reaches)];
    if (!this.#squares) {
      this.#squares = new Map();
      for (let row = 0; row < xs.length; row++) {
        const key = `${Math.floor(xs[row] / side)} ${Math.floor(ys[row] / side)}`;
        if (!this.#squares.get(key)?.push(row)) this.#squares.set(key, [row]);
      }
    }
    const rows: number[] = [];
    for (let i = Math.floor((x - reach) / side); i * side <= x + reach; i++) {
      for (let j = Math.floor((y - reach) / side); j * side <= y + reach; j++) {
        rows.push(...this.#squares.get(`${i} ${j}`) ?? []);
      }
    }
    return rows.filter(reaches);
  }

  density(): number {
    return densityOf(this.cells.position, this.#bodies.radius, this.wall);
  }

  /** The density with each cell's true area. */
  coverage(): number {
    const [xs, ys] = this.cells.position;
    const area = (row: number): number =>
      areaWithin(lobesOf(this.cells, row), { x: xs[row], y: ys[row], radius: this.#longest });
    const total = this.cells.id.reduce((sum, _, row) => sum + area(row), 0);
    return total / (Math.PI * squareRadius(this.cells.position, this.#bodies.radius, this.wall));
  }

  /** The share of the ring from a cell's radius out to `radius` that other cells cover. */
  localDensity(of: CellTable, row: number, radius: number): number {
    const window = { x: of.position[0][row], y: of.position[1][row], radius };
    const own = of.bodies!.radius[row];
    const others = this.near(window.x, window.y, radius).filter((other) => this.cells.id[other] !== of.id[row]);
    const area = others.reduce((sum, other) => sum + areaWithin(lobesOf(this.cells, other), window), 0);
    return radius > own ? Math.max(0, area) / (Math.PI * (radius * radius - own * own)) : NaN;
  }

  /** Whether a disc of radius 1 could lie against a cell, in one of twelve directions from a lobe. */
  hasRoom(of: CellTable, row: number): boolean {
    return lobesOf(of, row).some(({ x, y, radius }) => {
      const others = this.near(x, y, radius + 2).flatMap((other) => lobesOf(this.cells, other));
      for (let i = 0; i < BORDER_DIRECTIONS; i++) {
        const angle = 2 * Math.PI * i / BORDER_DIRECTIONS;
        const disc = { x: x + (radius + 1) * cos(angle), y: y + (radius + 1) * sin(angle), radius: 1 };
        if (!crossesWall(this.wall, disc.x, disc.y, 1, 0, 0) && gapBetween([disc], others) >= -TOUCH) return true;
      }
      return false;
    });
  }
}
