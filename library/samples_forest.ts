import { Forest } from "../assays/forest.ts";
import type { Biopsy } from "../engine/protocol/sampling.ts";
import type { Run } from "../engine/run.ts";
import { writeNewick } from "../output/forest_files.ts";
import { bytesOf } from "../output/writer.ts";
import { refuse } from "../schema/problems.ts";
import { copyOf, findBiopsy, speciesNames } from "./arguments.ts";
import type { ForestNode, SampleInfo } from "./records.ts";

/** The sampled cells and all their ancestors: one tree for each founder with a sampled descendant. */
export interface SamplesForest {
  /** The samples that it is made of. */
  getSamplesInfo(): SampleInfo[];
  /** Its cells by rising id, so that mothers come first. A cell that is in several samples has a row for each. */
  getNodes(): ForestNode[];
  /** For each tree that holds any of these cells, by default all sampled ones, their most recent common ancestor. */
  getCoalescentCells(cellIds?: number[]): ForestNode[];
  /** The forest of some of its samples. */
  getSubforestFor(samples: string[]): SamplesForest;
  /**
   * The ids along each path from one crucial cell down to the next. A cell is crucial if it is a founder, differs in
   * species from its mother, or has crucial cells under both daughters. Cells born after `until` are left out.
   */
  getSticks(until?: number): number[][];
  /** The text of `forest.nwk`. */
  toNewick(): string;
}

export function sampleInfo({ name, time, cells, available, region, removed }: Biopsy): SampleInfo {
  return { name, time, cells: cells.id.length, available, region: copyOf(region), removed };
}

/** Pruning keeps the ancestors of every sampled cell, so a sub-forest can be made at any later time. */
export function samplesForest(run: Run, biopsies: readonly Biopsy[]): SamplesForest {
  const forest = new Forest(run.population.genealogy, biopsies);
  const names = speciesNames(run);
  const node = (row: number, sample?: string): ForestNode => ({
    cellId: forest.id[row],
    ancestor: forest.id[forest.parent[row]],
    ...names[forest.species[row]],
    sample,
    birthTime: forest.birthTime[row],
  });
  return {
    getSamplesInfo: () => biopsies.map(sampleInfo),
    getNodes() {
      const nodes: ForestNode[] = [];
      forest.each((row, sample) => nodes.push(node(row, sample)));
      return nodes;
    },
    getCoalescentCells(cellIds) {
      const rowOf = new Map(Array.from(forest.id, (id, row) => [id, row]));
      const rows = cellIds?.map((id) =>
        rowOf.get(id) ?? refuse(`the cell ${id} is not in this forest`, "take ids from getNodes()")
      );
      const samples = new Map(forest.tips.toReversed().map(({ row, sample }) => [row, sample]));
      return forest.coalescents(rows ?? samples.keys()).map((row) => node(row, samples.get(row)));
    },
    getSubforestFor(samples) {
      const chosen = new Set([samples].flat().map((name) => findBiopsy(biopsies, name)));
      return samplesForest(run, biopsies.filter((biopsy) => chosen.has(biopsy)));
    },
    getSticks: (until = Infinity) => forest.sticks(until).map((rows) => rows.map((row) => forest.id[row])),
    toNewick: () => new TextDecoder().decode(bytesOf((out) => writeNewick(out, forest))),
  };
}
