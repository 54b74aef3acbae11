import { MITOSIS_HOURS } from "../../schema/distribution.ts";
import type { OffLatticeTissue } from "../../schema/types.ts";
import { atan2, cos, exp, sin } from "../math.ts";
import type { Random } from "../random.ts";
import { type Bodies, LOBE_X, LOBE_Y, OVERLAP, RADIUS, STRIDE, X, Y } from "./bodies.ts";
import type { Culture } from "./culture.ts";
import { crossesWall, lobeRadius } from "./geometry.ts";

/** What trials report of a cell's progress through its cycle. */
export interface Milestones {
  /** Its area has passed one and a half times that at birth. */
  enteredSPhase(cell: number): void;
  /** Its two lobes have parted. */
  divided(cell: number): void;
}

/** The Monte Carlo trials of Drasdo and Höhme: growth, deformation, rotation and translation. */
export class Trials {
  /** The radius of the wall. */
  wall = Infinity;
  /** The hours for which one trial of growth stands, on average. */
  #hoursPerGrowth = 0.5;
  #maxTurn = 0.5;
  readonly #bodies: Bodies;
  readonly #growthChance: number;
  readonly #turnChance: number;

  /** Without `metropolis` every move that keeps its neighbours is accepted, as in CancerInSilico 2.x. */
  constructor(
    private readonly culture: Culture,
    private readonly random: Random,
    private readonly tissue: OffLatticeTissue,
    private readonly metropolis: boolean,
    private readonly milestones: Milestones,
  ) {
    this.#bodies = culture.bodies;
    this.#growthChance = 1 / tissue.n_g;
    this.#turnChance = this.#growthChance + Math.min(0.5, 1 - this.#growthChance);
  }

  setScale(stepsPerHour: number, largestSize: number): void {
    this.#hoursPerGrowth = this.tissue.n_g / stepsPerHour;
    const sine = this.tissue.delta / (4 * Math.sqrt(largestSize));
    this.#maxTurn = atan2(sine, Math.sqrt(1 - sine * sine));
  }

  /** One time step: as many trials as there are cells at its start, each on any cell present by then. */
  step(): void {
    const { random, culture } = this;
    for (let left = this.#bodies.count; left > 0; left--) {
      // The whole part of one draw picks the cell, and its fraction the kind of trial.
      const draw = random.uniform() * this.#bodies.count;
      const cell = draw | 0;
      const kind = draw - cell;
      if (culture.mitotic[cell] === 0) {
        if (kind < this.#growthChance) this.#grow(cell);
        else this.#translate(cell, true);
      } else if (kind < this.#growthChance) this.#deform(cell);
      else if (kind < this.#turnChance) this.#rotate(cell);
      else this.#translate(cell, false);
    }
  }

  #translate(cell: number, round: boolean): void {
    const bodies = this.#bodies;
    let dx, dy;
    do {
      dx = this.random.coarse() - 0.5;
      dy = this.random.coarse() - 0.5;
    } while (dx * dx + dy * dy > 0.25);
    const { numbers } = bodies;
    const at = cell * STRIDE;
    const x = numbers[at + X] + dx * bodies.delta, y = numbers[at + Y] + dy * bodies.delta;
    const radius = numbers[at + RADIUS], lobeX = numbers[at + LOBE_X], lobeY = numbers[at + LOBE_Y];
    bodies.cover(cell, x, y, round ? radius : this.culture.axis[cell] / 2);
    const gained = round ? bodies.compareRound(cell, x, y) : bodies.compare(cell, x, y, radius, lobeX, lobeY);
    if (gained < 0 || crossesWall(this.wall, x, y, radius, lobeX, lobeY)) return;
    if (this.metropolis && !this.#favours(bodies.energyChange(cell, x, y, lobeX, lobeY))) return;
    numbers[at + X] = x;
    numbers[at + Y] = y;
  }

  #rotate(cell: number): void {
    const { culture } = this;
    const bodies = this.#bodies;
    const { numbers } = bodies;
    const at = cell * STRIDE;
    const turned = culture.angle[cell] + (2 * this.random.coarse() - 1) * this.#maxTurn / culture.root[cell];
    const angle = turned < 0 ? turned + 2 * Math.PI : turned >= 2 * Math.PI ? turned - 2 * Math.PI : turned;
    const x = numbers[at + X], y = numbers[at + Y], radius = numbers[at + RADIUS];
    const offset = culture.axis[cell] / 2 - radius;
    const lobeX = offset * cos(angle), lobeY = offset * sin(angle);
    if (bodies.compare(cell, x, y, radius, lobeX, lobeY) < 0 || crossesWall(this.wall, x, y, radius, lobeX, lobeY)) {
      return;
    }
    if (this.metropolis && !this.#favours(bodies.energyChange(cell, x, y, lobeX, lobeY))) return;
    numbers[at + LOBE_X] = lobeX;
    numbers[at + LOBE_Y] = lobeY;
    culture.angle[cell] = angle;
  }

  #favours(energyChange: number): boolean {
    return energyChange <= 0 || this.random.coarse() < exp(-this.tissue.epsilon * energyChange);
  }

  #grow(cell: number): void {
    const { culture } = this;
    const root = culture.root[cell];
    const most = 2 * this.#hoursPerGrowth * root * (Math.SQRT2 - 1) / (culture.cycle[cell] - MITOSIS_HOURS);
    const before = this.#bodies.numbers[cell * STRIDE + RADIUS];
    const radius = Math.min(Math.SQRT2 * root, before + most * this.random.coarse());
    if (!this.#reshape(cell, radius, 2 * radius, 0, 0)) return;
    const threshold = Math.sqrt(1.5) * root;
    if (before <= threshold && radius > threshold) this.milestones.enteredSPhase(cell);
    if (radius === Math.SQRT2 * root) culture.mitotic[cell] = 1;
  }

  #deform(cell: number): void {
    const { culture } = this;
    const root = culture.root[cell];
    const most = 2 * this.#hoursPerGrowth * root * (2 - Math.SQRT2);
    const axis = Math.min(4 * root, culture.axis[cell] + most * this.random.coarse());
    const radius = root * lobeRadius(axis / root);
    const offset = axis / 2 - radius;
    const fits = this.#reshape(
      cell,
      radius,
      axis,
      offset * cos(culture.angle[cell]),
      offset * sin(culture.angle[cell]),
    );
    if (fits && axis === 4 * root) this.milestones.divided(cell);
  }

  /** Growth is refused only for want of room, which is the whole of contact inhibition. */
  #reshape(cell: number, radius: number, axis: number, lobeX: number, lobeY: number): boolean {
    const { culture } = this;
    const bodies = this.#bodies;
    const { numbers } = bodies;
    const at = cell * STRIDE;
    const x = numbers[at + X], y = numbers[at + Y];
    culture.attempts[cell]++;
    bodies.cover(cell, x, y, axis / 2);
    if (bodies.compare(cell, x, y, radius, lobeX, lobeY) === OVERLAP) return false;
    if (crossesWall(this.wall, x, y, radius, lobeX, lobeY)) return false;
    culture.accepted[cell]++;
    culture.axis[cell] = axis;
    numbers[at + RADIUS] = radius;
    numbers[at + LOBE_X] = lobeX;
    numbers[at + LOBE_Y] = lobeY;
    return true;
  }
}
