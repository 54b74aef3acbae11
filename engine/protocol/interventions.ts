/** Placing, mutating and sampling cells, for the protocol and for the library alike. Each goes into the journal. */
import type { Founders, Position, Sample } from "../../schema/types.ts";
import { type CellTable, positionOf } from "../cells.ts";
import { enter, sampleEvent } from "../journal.ts";
import type { Founder } from "../model.ts";
import type { Run } from "../run.ts";
import { type Biopsy, chooseSample } from "./sampling.ts";

/** Cell i of n takes the first species whose cumulative share is above i / n, so the numbers are not random. */
function foundersOf(run: Run, { species, mix, at, count = 1 }: Founders): Founder[] {
  const shares = Object.entries(mix ?? { [species!]: 1 }).filter(([, share]) => share > 0);
  let index = 0;
  let cumulative = shares[0][1];
  return Array.from({ length: count }, (_, i) => {
    while (cumulative <= i / count + 1e-9 && index < shares.length - 1) cumulative += shares[++index][1];
    return { species: run.population.census.names.find(shares[index][0])[0], at };
  });
}

/** Places entries together, and returns how many cells found no room. */
export function placeFounders(run: Run, entries: readonly Founders[]): number {
  const { model, journal, population: { census } } = run;
  const groups = entries.map((entry) => foundersOf(run, entry));
  const positions = model.place(groups.flat());
  let next = 0;
  for (const group of groups) {
    const placed = new Map<number, Position[]>();
    for (const { species } of group) {
      const position = positions[next++];
      if (!position) continue;
      journal.founders.push([model.time, species, ...position]);
      if (!placed.get(species)?.push(position)) placed.set(species, [position]);
    }
    for (const [species, { length, 0: first }] of placed) {
      const position = length === 1 ? first : undefined;
      run.log({ event: "placement", species: census.names.all[species], cells: length, position });
    }
  }
  return positions.filter((position) => !position).length;
}

/** Starts a clone of `to` from the one cell of a table. */
export function mutateCell(run: Run, cell: CellTable, to: string, name?: string): void {
  const { names } = run.population.census;
  const species = names.mutated(cell.species[0], to);
  run.markFirst(name);
  run.model.mutate(cell, 0, species);
  const [from, position] = [names.all[cell.species[0]], positionOf(cell, 0)];
  run.log({ event: "mutation", name, species: names.all[species], from, cells: 1, position });
}

export function takeSample(run: Run, sample: Sample, tissue = run.model.cells()): Biopsy[] {
  const { biopsies, warnings } = chooseSample(run, tissue, sample);
  for (const warning of warnings) run.population.warn(warning, warning);
  if (biopsies.length) run.markFirst(sample.name);
  for (const biopsy of biopsies) {
    if (sample.remove) run.model.remove(biopsy.cells);
    biopsy.removed = sample.remove;
    run.journal.biopsies.push(biopsy);
    enter(run.journal, sampleEvent(biopsy, run.population.census.total.cells));
  }
  return biopsies;
}
