import { MITOSIS_HOURS } from "../../schema/distribution.ts";
import type { OffLatticeTissue } from "../../schema/types.ts";
import { atan2, cos, exp, sin } from "../math.ts";
import type { Random } from "../random.ts";
import { type Bodies, LAYOUT } from "./bodies.ts";
import type { Culture } from "./culture.ts";
import { BATCH, Draws } from "./draws.ts";
import * as geometry from "./geometry.ts";
import { NO_ROOM, Proposal } from "./proposal.ts";

const { X, Y, RADIUS, LOBE_X, LOBE_Y, ANCHOR_X, ANCHOR_Y, REACH, STRIDE } = LAYOUT;
const { adhesion, lobeRadius, lobeSquare, TOUCH } = geometry;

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
  readonly #proposal: Proposal;
  readonly #draws = new Draws();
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
    this.#proposal = new Proposal(culture.bodies);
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
    for (let left = this.#bodies.count; left > 0; left -= BATCH) this.#batch(Math.min(left, BATCH));
  }

  #batch(trials: number): void {
    this.#draws.fill(this.random, trials);
    const { points } = this.#draws;
    for (let trial = this.#slide(0, trials); trial < trials; trial = this.#slide(trial + 1, trials)) {
      const cell = (points[2 * trial] + 0.5) * this.#bodies.count | 0, kind = points[2 * trial + 1] + 0.5;
      if (this.culture.mitotic[cell] === 0) this.#grow(cell);
      else if (kind < this.#growthChance) this.#deform(cell);
      else if (kind < this.#turnChance) this.#rotate(cell);
      else this.#translate(cell, 2 * (trials + trial));
    }
  }

  /**
   * Makes the trials from `first` on while they are translations of round cells, and returns the first that is not.
   * Five trials in six are of this kind, so `Proposal.judge` is written out here for a disc. Conditions are summed as
   * numbers, since a branch on any of them would be mispredicted half the time.
   */
  #slide(first: number, trials: number): number {
    const bodies = this.#bodies, growthChance = this.#growthChance;
    const { numbers, count, delta } = bodies, { mitotic } = this.culture, { points } = this.#draws;
    const { wall, metropolis } = this, perDelta = 1 / delta;
    for (let trial = first; trial < trials; trial++) {
      const cell = (points[trial << 1] + 0.5) * count | 0, kind = points[trial << 1 | 1] + 0.5;
      if (mitotic[cell] !== 0 || kind < growthChance) return trial;
      const own = Math.imul(cell, STRIDE), shift = trials + trial << 1;
      const oldX = numbers[own | X], oldY = numbers[own | Y], radius = numbers[own | RADIUS];
      const dx = points[shift] * delta, dy = points[shift | 1] * delta, x = oldX + dx, y = oldY + dy;
      const strayX = x - numbers[own | ANCHOR_X], strayY = y - numbers[own | ANCHOR_Y];
      const slack = numbers[own | REACH] - radius;
      if (strayX * strayX + strayY * strayY > slack * slack) bodies.anchor(cell, radius);

      const { lists } = bodies, core = radius - TOUCH, halo = radius + delta;
      let blocked = +(x * x + y * y > (wall - core) * (wall - core)), gained = 0, rise = 0;
      for (let start = Math.imul(cell, bodies.width), i = start + lists[start] | 0; i > start; i--) {
        const at = Math.imul(lists[i], STRIDE);
        const lobeX = numbers[at | LOBE_X], lobeY = numbers[at | LOBE_Y], other = numbers[at | RADIUS];
        const otherX = numbers[at | X], otherY = numbers[at | Y];
        const after = lobeSquare(x - otherX, y - otherY, lobeX, lobeY);
        const before = lobeSquare(oldX - otherX, oldY - otherY, lobeX, lobeY);
        const range = (halo + other) * (halo + other);
        blocked |= +(after < (core + other) * (core + other));
        gained = gained + +(after <= range) - +(before <= range) | 0;
        if (!metropolis) continue;
        const contact = radius + other;
        rise += adhesion((Math.sqrt(after) - contact) * perDelta) - adhesion((Math.sqrt(before) - contact) * perDelta);
      }
      blocked |= +(gained < 0);
      // What is left of the draw that chose the kind is uniform too.
      if (metropolis) blocked |= +(kind - growthChance >= (1 - growthChance) * exp(-this.tissue.epsilon * rise));
      numbers[own | X] = oldX + (1 - blocked) * dx;
      numbers[own | Y] = oldY + (1 - blocked) * dy;
    }
    return trials;
  }

  #translate(cell: number, shift: number): void {
    const bodies = this.#bodies, { points } = this.#draws;
    const body = this.#proposal.begin(cell);
    body[X] += points[shift] * bodies.delta;
    body[Y] += points[shift + 1] * bodies.delta;
    bodies.cover(cell, body[X], body[Y], this.culture.axis[cell] / 2);
    this.#move(cell);
  }

  #rotate(cell: number): void {
    const { culture } = this;
    const turned = culture.angle[cell] + (2 * this.random.coarse() - 1) * this.#maxTurn / culture.root[cell];
    const angle = turned < 0 ? turned + 2 * Math.PI : turned >= 2 * Math.PI ? turned - 2 * Math.PI : turned;
    const body = this.#proposal.begin(cell);
    const offset = culture.axis[cell] / 2 - body[RADIUS];
    body[LOBE_X] = offset * cos(angle);
    body[LOBE_Y] = offset * sin(angle);
    if (this.#move(cell)) culture.angle[cell] = angle;
  }

  /** A move needs room, must not leave the cell with fewer neighbours, and must pass the test of energy. */
  #move(cell: number): boolean {
    const proposal = this.#proposal;
    if (proposal.judge(cell, this.wall, this.metropolis) < 0) return false;
    if (this.metropolis && this.random.coarse() >= exp(-this.tissue.epsilon * proposal.rise)) return false;
    proposal.accept(cell);
    return true;
  }

  #grow(cell: number): void {
    const { culture } = this;
    const root = culture.root[cell];
    const most = 2 * this.#hoursPerGrowth * root * (Math.SQRT2 - 1) / (culture.cycle[cell] - MITOSIS_HOURS);
    const body = this.#proposal.begin(cell);
    const before = body[RADIUS];
    const radius = body[RADIUS] = Math.min(Math.SQRT2 * root, before + most * this.random.coarse());
    if (!this.#reshape(cell, 2 * radius)) return;
    const threshold = Math.sqrt(1.5) * root;
    if (before <= threshold && radius > threshold) this.milestones.enteredSPhase(cell);
    if (radius === Math.SQRT2 * root) culture.mitotic[cell] = 1;
  }

  #deform(cell: number): void {
    const { culture } = this;
    const root = culture.root[cell];
    const most = 2 * this.#hoursPerGrowth * root * (2 - Math.SQRT2);
    const axis = Math.min(4 * root, culture.axis[cell] + most * this.random.coarse());
    const body = this.#proposal.begin(cell);
    body[RADIUS] = root * lobeRadius(axis / root);
    const offset = axis / 2 - body[RADIUS];
    body[LOBE_X] = offset * cos(culture.angle[cell]);
    body[LOBE_Y] = offset * sin(culture.angle[cell]);
    if (this.#reshape(cell, axis) && axis === 4 * root) this.milestones.divided(cell);
  }

  /** Growth is refused only for want of room, which is the whole of contact inhibition. */
  #reshape(cell: number, axis: number): boolean {
    const { culture } = this;
    const proposal = this.#proposal;
    culture.attempts[cell]++;
    this.#bodies.cover(cell, proposal.body[X], proposal.body[Y], axis / 2);
    if (proposal.judge(cell, this.wall, false) === NO_ROOM) return false;
    culture.accepted[cell]++;
    culture.axis[cell] = axis;
    proposal.accept(cell);
    return true;
  }
}
