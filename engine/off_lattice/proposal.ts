import { type Bodies, LAYOUT } from "./bodies.ts";
import * as geometry from "./geometry.ts";

const { X, Y, RADIUS, LOBE_X, LOBE_Y, STRIDE } = LAYOUT;
const { adhesion, crossesWall, pairSquare, TOUCH } = geometry;

/** What `judge` returns for a body that overlaps another or crosses the wall. No cell has this many neighbours. */
export const NO_ROOM = -1_000_000;

/** A change to one body, which is tried against the cells around it before it is made. */
export class Proposal {
  /** The centre, radius and lobe vector, laid out as in `Bodies.numbers`. */
  readonly body = new Float64Array(LOBE_Y + 1);
  /** By how much the move that was last judged `withEnergy` would raise the cell's energy. */
  rise = 0;

  constructor(private readonly bodies: Bodies) {}

  /** Starts from a cell as it is, and returns the body to change. */
  begin(cell: number): Float64Array {
    const { body } = this, { numbers } = this.bodies, own = cell * STRIDE;
    body[X] = numbers[own | X];
    body[Y] = numbers[own | Y];
    body[RADIUS] = numbers[own | RADIUS];
    body[LOBE_X] = numbers[own | LOBE_X];
    body[LOBE_Y] = numbers[own | LOBE_Y];
    return body;
  }

  /** NO_ROOM, or else the neighbours that a move would gain less those it would lose. The cell's list must cover it. */
  judge(cell: number, wall: number, withEnergy: boolean): number {
    const { body } = this, { numbers, lists, width, delta } = this.bodies, own = cell * STRIDE;
    const x = body[X], y = body[Y], radius = body[RADIUS], lobeX = body[LOBE_X], lobeY = body[LOBE_Y];
    const oldX = numbers[own | X], oldY = numbers[own | Y];
    const oldLobeX = numbers[own | LOBE_X], oldLobeY = numbers[own | LOBE_Y];
    let blocked = +crossesWall(wall, x, y, radius, lobeX, lobeY), gained = 0, rise = 0;
    for (let start = cell * width, i = start + lists[start]; i > start; i--) {
      const at = Math.imul(lists[i], STRIDE);
      const otherX = numbers[at | X], otherY = numbers[at | Y], contact = radius + numbers[at | RADIUS];
      const otherLobeX = numbers[at | LOBE_X], otherLobeY = numbers[at | LOBE_Y];
      const after = pairSquare(x - otherX, y - otherY, lobeX, lobeY, otherLobeX, otherLobeY);
      const before = pairSquare(oldX - otherX, oldY - otherY, oldLobeX, oldLobeY, otherLobeX, otherLobeY);
      const range = (contact + delta) * (contact + delta);
      blocked |= +(after < (contact - TOUCH) * (contact - TOUCH));
      gained += +(after <= range) - +(before <= range);
      if (!withEnergy) continue;
      rise += adhesion((Math.sqrt(after) - contact) / delta) - adhesion((Math.sqrt(before) - contact) / delta);
    }
    this.rise = rise;
    return blocked ? NO_ROOM : gained;
  }

  accept(cell: number): void {
    const { body } = this, { numbers } = this.bodies, own = cell * STRIDE;
    numbers[own | X] = body[X];
    numbers[own | Y] = body[Y];
    numbers[own | RADIUS] = body[RADIUS];
    numbers[own | LOBE_X] = body[LOBE_X];
    numbers[own | LOBE_Y] = body[LOBE_Y];
  }
}
