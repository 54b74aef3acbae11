import { MITOSIS_HOURS } from "../../schema/distribution.ts";
import type { Position } from "../../schema/types.ts";
import type { Random } from "../random.ts";
import type { CellType } from "./cell_types.ts";
import type { Culture } from "./culture.ts";
import { lobeRadius } from "./geometry.ts";
import { NO_ROOM, Proposal } from "./proposal.ts";

/** The places that one cell tries before the layout counts as jammed. */
const PLACES_OF_A_CELL = 50_000;
/** A jammed layout is begun again until this many places have been tried in all. */
const PLACES_IN_ALL = 2_000_000;

/** A founder's place in its cycle, drawn before its place in the dish. */
export interface Seedling {
  cycle: number;
  root: number;
  mitotic: boolean;
  radius: number;
  axis: number;
  angle: number;
}

export function drawSeedling(type: CellType, synchronised: boolean, random: Random): Seedling {
  const cycle = type.drawCycle(random);
  const root = Math.sqrt(type.rates.size);
  const angle = 2 * Math.PI * random.uniform();
  if (!synchronised && random.uniform() < MITOSIS_HOURS / (cycle + MITOSIS_HOURS)) {
    const length = Math.sqrt(8) + (4 - Math.sqrt(8)) * random.uniform();
    return { cycle, root, angle, mitotic: true, radius: root * lobeRadius(length), axis: root * length };
  }
  const radius = synchronised ? root : root * (1 + (Math.SQRT2 - 1) * random.uniform());
  return { cycle, root, angle, mitotic: false, radius, axis: 2 * radius };
}

/** Adds a cell at a position, and says whether it had room there. */
export function sow(culture: Culture, seedling: Seedling, at: Position, wall: number): boolean {
  return tryPlaces(culture, seedling, wall, 1, () => at) > 0;
}

/** Adds cells one by one at random free places in the dish. Returns how many fitted, which is all unless it gave up. */
export function scatter(
  culture: Culture,
  seedlings: readonly Seedling[],
  { radius, wall }: { radius: number; wall: number },
  random: Random,
): number {
  for (let tried = 0;;) {
    let placed = 0;
    for (; placed < seedlings.length; placed++) {
      const places = tryPlaces(culture, seedlings[placed], wall, PLACES_OF_A_CELL, () => pointInDisc(radius, random));
      tried += places || PLACES_OF_A_CELL;
      if (!places) break;
    }
    if (placed === seedlings.length) return placed;
    // A small crowded dish jams now and then by bad luck, which must not end an ensemble.
    for (let i = 0; i < placed; i++) culture.delete(culture.bodies.count - 1);
    if (tried >= PLACES_IN_ALL) return placed;
  }
}

/** Adds a cell at the first free one of `most` places. Returns how many it tried, or 0 if none was free. */
function tryPlaces(culture: Culture, seedling: Seedling, wall: number, most: number, next: () => Position): number {
  const cell = culture.add();
  const proposal = new Proposal(culture.bodies);
  for (let places = 1; places <= most; places++) {
    const [x, y] = next();
    culture.shape(cell, x, y, seedling.radius, seedling.axis, seedling.angle);
    proposal.begin(cell);
    if (proposal.judge(cell, wall, false) !== NO_ROOM) return places;
  }
  culture.delete(cell);
  return 0;
}

function pointInDisc(radius: number, random: Random): Position {
  for (;;) {
    const [x, y] = [2 * random.uniform() - 1, 2 * random.uniform() - 1];
    if (x * x + y * y <= 1) return [radius * x, radius * y];
  }
}
