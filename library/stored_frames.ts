/** Looking back at the stored frames of a run. */
import type { Frame } from "../engine/recorder.ts";
import { Ticker } from "../engine/recorder.ts";
import { Dish } from "../engine/off_lattice/dish.ts";
import { OffLattice } from "../engine/off_lattice/off_lattice.ts";
import { type Observation, observe, planOf } from "../engine/observation.ts";
import type { Run } from "../engine/run.ts";
import { differences } from "../schema/data.ts";
import { refuse } from "../schema/problems.ts";
import type { Expression } from "../schema/types.ts";

export function offLatticeOf({ model }: Run, what: string, hint: string): OffLattice {
  return model instanceof OffLattice ? model : refuse(`${what} needs the off-lattice model`, hint);
}

/** The frame of exactly this time, or with `orEarlier` the latest before it. */
export function frameAt({ model, recorder }: Run, time: number, orEarlier: boolean): Frame {
  if (!(time >= 0 && model.align(time) <= model.time)) {
    refuse(`time ${time} is outside the run`, `choose a time from 0 to ${model.time}`);
  }
  const stored = recorder.frames.findLast((frame) => frame.time <= time + 1e-9);
  const exact = stored !== undefined && stored.time >= time - 1e-9;
  if (!exact && model.align(time) === model.time) return recorder.frame(time, 0);
  if (stored && (exact || orEarlier)) return stored;
  refuse(
    `no frame was stored at time ${time}`,
    "before the run, set record.frames to an interval that divides this time",
  );
}

/** The cells for an expression assay: those that the run drew, if they will do, and otherwise drawn from frames. */
export function observationsFor(run: Run, settings: Expression): Observation[] {
  const { scenario: { expression }, recorder, seed } = run;
  const plan = planOf(settings);
  if (expression && !differences(planOf(expression), plan).length) return recorder.observations;
  const hint = "on a grid, put expression in the scenario, and keep its every, cells, seed and local_density";
  const model = offLatticeOf(run, "expression that was not planned before the run", hint);
  const observations: Observation[] = [];
  for (const times = new Ticker(plan.every, model); model.align(times.next) <= model.time;) {
    const time = times.tick();
    const { cells, counts } = frameAt(run, time, false);
    const dish = new Dish(cells!, model.wall);
    if (!dish.cells.id.length) continue;
    observations.push(observe(
      plan,
      seed,
      { time, counts, density: dish.density(), cells: dish.cells },
      (drawn, radius) => drawn.id.map((_, row) => dish.localDensity(drawn, row, radius)),
    ));
  }
  return observations;
}
