import type { CellTable } from "../engine/cells.ts";
import { TALLIES } from "../engine/census.ts";
import { Hash } from "../engine/hash.ts";
import { type Intervention, sampleEvent } from "../engine/journal.ts";
import { type Biopsy, chooseSample } from "../engine/protocol/sampling.ts";
import type { Run } from "../engine/run.ts";
import type { First, Scene } from "../engine/formulas.ts";

/** A run as it stands, with the samples of the end taken. The run itself is not changed, so it can go on. */
export class Outcome {
  readonly cells: CellTable;
  readonly biopsies: Biopsy[];
  readonly interventions: Intervention[];
  readonly warnings: string[];
  readonly scene: Scene;
  #digest: string | undefined;

  /** Without `ended` the samples of the end are left out. */
  constructor(readonly run: Run, ended = true) {
    const { journal, model, population } = run;
    const firsts = new Map<string, First>(journal.firsts);
    this.cells = model.cells();
    this.biopsies = [...journal.biopsies];
    this.interventions = [...journal.interventions];
    this.warnings = [...population.warnings.values()];
    this.scene = { ...run.scene, first: (name) => firsts.get(name) };
    if (!ended) return;
    const cause = run.stopped === "extinction" ? "the tumour died out" : "the run ended";
    this.warnings.push(...run.protocol.missed().map((what) => `${what}: ${cause} before its moment came`));
    for (const sample of run.protocol.finalSamples()) {
      const { biopsies, warnings } = chooseSample(run, this.cells, sample);
      if (biopsies.length) firsts.set(sample.name, { time: model.time, cells: this.cells.id.length });
      this.biopsies.push(...biopsies);
      this.interventions.push(...biopsies.map((biopsy) => sampleEvent(biopsy, this.cells.id.length)));
      this.warnings.push(...warnings);
    }
  }

  /** A hash of the final state and the event counts. */
  get digest(): string {
    if (this.#digest) return this.#digest;
    const { id, species, position, birthTime, bodies } = this.cells;
    const hash = new Hash().number(this.run.model.time);
    for (const tally of TALLIES) hash.bytes(Float64Array.from(this.run.population.census[tally]));
    const shape = bodies ? [bodies.radius, bodies.axis, bodies.angle, bodies.cycle] : [];
    for (const column of [id, species, birthTime, ...position, ...shape]) hash.bytes(column);
    return this.#digest = hash.hex();
  }
}
