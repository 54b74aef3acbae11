/** What the plain models share: cells as objects in a map. Nothing here is tuned, and nothing comes from the engine. */

export type Point = number[];

export interface PlainCell {
  id: number;
  species: string;
  at: Point;
  active: boolean;
}

export function plus(point: Point, step: Point, times = 1): Point {
  return point.map((at, axis) => at + times * step[axis]);
}

export function oneOf<T>(items: T[], uniform: () => number): T {
  return items[Math.floor(uniform() * items.length)];
}

export class PlainTissue {
  readonly cells: PlainCell[] = [];
  readonly directions: Point[];
  time = 0;
  divisions = 0;
  deaths = 0;
  #nextId = 1;
  readonly #sites = new Map<number, PlainCell>();

  constructor(readonly extent: number[]) {
    const steps = extent.reduce<Point[]>((all) => all.flatMap((step) => [-1, 0, 1].map((by) => [...step, by])), [[]]);
    this.directions = steps.filter((step) => step.some((by) => by !== 0));
  }

  #key(point: Point): number {
    return point.reduce((key, at, axis) => key * this.extent[axis] + at, 0);
  }

  inside(point: Point): boolean {
    return point.every((at, axis) => at >= 0 && at < this.extent[axis]);
  }

  cellAt(point: Point): PlainCell | undefined {
    return this.inside(point) ? this.#sites.get(this.#key(point)) : undefined;
  }

  freeDirections(point: Point): Point[] {
    return this.directions.filter((step) => this.inside(plus(point, step)) && !this.cellAt(plus(point, step)));
  }

  neighbours(point: Point): PlainCell[] {
    return this.directions.flatMap((step) => this.cellAt(plus(point, step)) ?? []);
  }

  count(species: string): number {
    return this.cells.filter((cell) => cell.species === species).length;
  }

  add(species: string, at: Point): PlainCell {
    const cell = { id: this.#nextId++, species, at, active: true };
    this.cells.push(cell);
    this.#sites.set(this.#key(at), cell);
    return cell;
  }

  delete(cell: PlainCell): void {
    this.cells.splice(this.cells.indexOf(cell), 1);
    this.#sites.delete(this.#key(cell.at));
  }

  move(cell: PlainCell, to: Point): void {
    this.#sites.delete(this.#key(cell.at));
    this.#sites.set(this.#key(cell.at = to), cell);
  }
}
