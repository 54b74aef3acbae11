import { MITOSIS_HOURS } from "../../schema/distribution.ts";
import type { Position } from "../../schema/types.ts";
import type { Random } from "../random.ts";
import type { CellType } from "./cell_types.ts";
import type { Culture } from "./culture.ts";
import { lobeRadius } from "./geometry.ts";
import { NO_ROOM, Proposal } from "./proposal.ts";

const ATTEMPTS = 50_000;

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

/** Adds a cell at `at`, or anywhere in the dish that is free. Returns its position, or nothing if it has no room. */
export function sow(
  culture: Culture,
  { radius, axis, angle }: Seedling,
  at: Position | undefined,
  dish: { radius: number; wall: number },
  random: Random,
): Position | undefined {
  const cell = culture.add();
  const proposal = new Proposal(culture.bodies);
  for (let attempts = at ? 1 : ATTEMPTS; attempts > 0; attempts--) {
    const [x, y] = at ?? pointInDisc(dish.radius, random);
    culture.shape(cell, x, y, radius, axis, angle);
    proposal.begin(cell);
    if (proposal.judge(cell, dish.wall, false) !== NO_ROOM) return [x, y];
  }
  culture.delete(cell);
  return undefined;
}

function pointInDisc(radius: number, random: Random): Position {
  for (;;) {
    const [x, y] = [2 * random.uniform() - 1, 2 * random.uniform() - 1];
    if (x * x + y * y <= 1) return [radius * x, radius * y];
  }
}
