import { copied, gathered, grown, rowsWhere } from "../arrays.ts";
import { bodiesFrom, type CellTable } from "../cells.ts";
import type { Genealogy } from "../genealogy.ts";
import { cos, sin } from "../math.ts";
import { Bodies, LAYOUT } from "./bodies.ts";

const { X, Y, RADIUS, LOBE_X, LOBE_Y, STRIDE } = LAYOUT;

const FIELDS = [
  "node",
  "track",
  "mitotic",
  "axis",
  "angle",
  "root",
  "baseCycle",
  "cycle",
  "attempts",
  "accepted",
] as const;

export type CultureState = Record<typeof FIELDS[number] | "x" | "y" | "radius", Float64Array>;

/** The cells of a dish as parallel arrays. Their order steers the run. */
export class Culture {
  readonly bodies: Bodies;
  node: Float64Array = new Float64Array(16);
  track: Float64Array = new Float64Array(16);
  /** 1 in mitosis, 0 in interphase. */
  mitotic: Float64Array = new Float64Array(16);
  axis: Float64Array = new Float64Array(16);
  angle: Float64Array = new Float64Array(16);
  /** The square root of the size that the cell grows to in this cycle. */
  root: Float64Array = new Float64Array(16);
  /** The cycle length as drawn, and with drugs applied. */
  baseCycle: Float64Array = new Float64Array(16);
  cycle: Float64Array = new Float64Array(16);
  /** Trials of growth and deformation since the last division. */
  attempts: Float64Array = new Float64Array(16);
  accepted: Float64Array = new Float64Array(16);

  constructor(delta: number) {
    this.bodies = new Bodies(delta);
  }

  add(): number {
    const cell = this.bodies.add();
    for (const field of FIELDS) {
      if (cell === this[field].length) this[field] = grown(this[field], 2 * cell);
      this[field][cell] = 0;
    }
    return cell;
  }

  /** The last cell takes the place of the removed one. */
  delete(cell: number): void {
    this.bodies.delete(cell);
    for (const field of FIELDS) this[field][cell] = this[field][this.bodies.count];
  }

  /** Sets a cell's whole shape and place, without any test. */
  shape(cell: number, x: number, y: number, radius: number, axis: number, angle: number): void {
    const { numbers } = this.bodies;
    const at = cell * STRIDE;
    numbers[at + X] = x;
    numbers[at + Y] = y;
    numbers[at + RADIUS] = radius;
    numbers[at + LOBE_X] = (axis / 2 - radius) * cos(angle);
    numbers[at + LOBE_Y] = (axis / 2 - radius) * sin(angle);
    this.axis[cell] = axis;
    this.angle[cell] = angle;
    this.bodies.anchor(cell, axis / 2);
  }

  /** One of the numbers of each body, in the cells' own order. */
  column(at: number): Float64Array {
    const { numbers, count } = this.bodies;
    const values = new Float64Array(count);
    for (let cell = 0; cell < count; cell++) values[cell] = numbers[cell * STRIDE + at];
    return values;
  }

  table(genealogy: Genealogy): CellTable {
    const cells = rowsWhere(this.bodies.count);
    // Only a removal puts cells out of the order of their tracks.
    if (cells.some((cell) => cell > 0 && this.track[cell] < this.track[cell - 1])) {
      cells.sort((a, b) => this.track[a] - this.track[b]);
    }
    const { length } = cells;
    const id = new Float64Array(length), species = new Uint16Array(length);
    const birthTime = new Float64Array(length), acceptRate = new Float64Array(length);
    for (let row = 0; row < length; row++) {
      const cell = cells[row], node = this.node[cell];
      id[row] = genealogy.id(node);
      species[row] = genealogy.species(node);
      birthTime[row] = genealogy.birthTime(node);
      acceptRate[row] = this.attempts[cell] < 5 ? 1 : this.accepted[cell] / this.attempts[cell];
    }
    const position = [X, Y].map((axis) => gathered(this.column(axis), cells));
    const bodies = bodiesFrom((name) =>
      name === "acceptRate" ? acceptRate : gathered(name === "radius" ? this.column(RADIUS) : this[name], cells)
    );
    return { id, species, position, birthTime, bodies };
  }

  save(): CultureState {
    const { count } = this.bodies;
    const fields = Object.fromEntries(FIELDS.map((field) => [field, this[field].subarray(0, count)]));
    return { ...fields, x: this.column(X), y: this.column(Y), radius: this.column(RADIUS) } as CultureState;
  }

  restore(state: CultureState): void {
    for (const field of FIELDS) this[field] = copied(state[field], 16);
    state.x.forEach((x, cell) => {
      this.shape(this.bodies.add(), x, state.y[cell], state.radius[cell], state.axis[cell], state.angle[cell]);
    });
  }
}
