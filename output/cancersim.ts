/** The files of CancerSim's `simOutput` folder, with its names, columns and tabs. */
import { NeutralMutations } from "../assays/mutations.ts";
import type { Outcome } from "../assays/outcome.ts";
import { CALL_WIDTH, type Calls, DEPTH, EVENT, genomeOf, INDEX, READS, sequence } from "../assays/sequencing.ts";
import type { CellTable } from "../engine/cells.ts";
import { NO_PARENT } from "../engine/genealogy.ts";
import type { Run } from "../engine/run.ts";
import type { CancerSimParameters } from "../schema/cancersim/parameters.ts";
import { NEWLINE } from "./csv.ts";
import type { Content, Writer } from "./writer.ts";

const TAB = 9;

type Switches = Pick<CancerSimParameters, "export_tumour" | "plot_tumour_growth">;

/** The mutations of the whole tumour or of one sample. */
interface Profile {
  frequencies: ArrayLike<number>;
  table: Content;
}

/** A number as Python prints it, so that scripts written for CancerSim's tables read the same text. */
export function pythonFloat(value: number): string {
  if (Number.isInteger(value)) return `${value}.0`;
  return value >= 1e-4 ? String(value) : value.toExponential().replace(/e-(\d)$/, "e-0$1");
}

function exactProfile(mutations: NeutralMutations, cells: CellTable): Profile {
  const events: number[] = [], frequencies: number[] = [];
  mutations.eachCarried(cells, (event, _node, frequency) => {
    events.push(event);
    frequencies.push(frequency);
  });
  const table = (out: Writer): void => {
    out.text("mutation_id\tfrequency\n");
    events.forEach((event, i) => out.number(event).byte(TAB).text(pythonFloat(frequencies[i])).byte(NEWLINE));
  };
  return { frequencies, table };
}

function sequencedProfile({ values }: Calls): Profile {
  const frequencies = new Float64Array(values.length / CALL_WIDTH)
    .map((_, row) => values[row * CALL_WIDTH + READS] / values[row * CALL_WIDTH + DEPTH]);
  const table = (out: Writer): void => {
    out.text("mutation_id\tadditional_mut_id\tfrequency\n");
    frequencies.forEach((frequency, row) => {
      out.number(values[row * CALL_WIDTH + EVENT]).byte(TAB).number(values[row * CALL_WIDTH + INDEX]).byte(TAB);
      out.text(pythonFloat(frequency)).byte(NEWLINE);
    });
  };
  return { frequencies, table };
}

/** The output of a run of the generations model, whose genealogy must not have been pruned. */
export class CancerSimOutput {
  readonly #mutations: NeutralMutations;
  /** With one mutation for each event, CancerSim gives true frequencies and draws no histogram. */
  readonly #exact: boolean;
  readonly #whole: Profile;
  readonly #samples: (Profile & { centre: number[] })[];
  #latest: Float64Array | undefined;

  constructor(readonly outcome: Outcome, readonly switches: Switches) {
    const { run, cells, biopsies } = outcome;
    const genome = genomeOf(run.scenario);
    const mutations = this.#mutations = new NeutralMutations(run, genome);
    this.#exact = genome.founder_mutations === 1 && genome.mutations_per_daughter === 1;
    const [whole, ...samples] = this.#exact
      ? [cells, ...biopsies.map(({ cells }) => cells)].map((cells) => exactProfile(mutations, cells))
      : sequence(outcome).map(sequencedProfile);
    this.#whole = whole;
    this.#samples = biopsies.flatMap(({ centre }, i) => centre ? [{ ...samples[i], centre }] : []);
  }

  tables(): Map<string, Content> {
    const files = new Map<string, Content>();
    if (this.switches.export_tumour) {
      files.set("mtx_VAF.txt", this.#whole.table);
      files.set("mtx.txt", (out) => this.#writeGrid(out));
      files.set("mut_container.txt", (out) => this.#writeEvents(out));
    }
    for (const { centre, frequencies, table } of this.#samples) {
      if (frequencies.length) files.set(`sample_out_${centre.join("_")}.txt`, table);
    }
    return files;
  }

  async *figures(): AsyncGenerator<[string, Uint8Array]> {
    if (this.#exact && !this.switches.plot_tumour_growth) return;
    const { growthCurvePdf, histogramPdf } = await import("./report/cancersim.ts");
    if (this.switches.plot_tumour_growth) {
      yield ["growthCurve.pdf", await growthCurvePdf(cellsByGeneration(this.outcome.run))];
    }
    if (this.#exact) return;
    yield ["wholeTumourVAFHistogram.pdf", await histogramPdf(this.#whole.frequencies, "Whole tumour")];
    for (const { centre, frequencies } of this.#samples) {
      yield [
        `sampleHistogram_${centre.join("_")}.pdf`,
        await histogramPdf(frequencies, `Sample at ${centre.join(", ")}`),
      ];
    }
  }

  /** For each node, its own event or else the latest of its ancestors'. */
  #latestEvents(): Float64Array {
    if (this.#latest) return this.#latest;
    const { genealogy } = this.outcome.run.population;
    const latest = new Float64Array(genealogy.size);
    for (let node = 0; node < latest.length; node++) {
      const parent = genealogy.parent(node);
      latest[node] = this.#mutations.event(node) || (parent === NO_PARENT ? 0 : latest[parent]);
    }
    return this.#latest = latest;
  }

  #writeGrid(out: Writer): void {
    const { cells: { id, position: [xs, ys] }, run: { population: { genealogy } } } = this.outcome;
    const latest = this.#latestEvents();
    out.text("x\ty\tmutation_id\n");
    for (let row = 0; row < id.length; row++) {
      out.number(xs[row]).byte(TAB).number(ys[row]).byte(TAB).number(latest[genealogy.nodeOf(id[row])]).byte(NEWLINE);
    }
  }

  #writeEvents(out: Writer): void {
    const { genealogy } = this.outcome.run.population;
    const latest = this.#latestEvents();
    // There are no more events than nodes, and they are numbered from 1 without a gap.
    const parents = new Float64Array(latest.length + 1);
    let last = 0;
    for (let node = 0; node < latest.length; node++) {
      const event = this.#mutations.event(node), parent = genealogy.parent(node);
      if (event && parent !== NO_PARENT) parents[event] = latest[parent];
      last = Math.max(last, event);
    }
    out.text("parent_id\tmutation_id\n");
    for (let event = 0; event <= last; event++) out.number(parents[event]).byte(TAB).number(event).byte(NEWLINE);
  }
}

/** The living cells at the start and after each generation. */
export function cellsByGeneration({ recorder, model, population }: Run): Float64Array {
  const totals = new Float64Array(model.time + 1);
  recorder.history.each(model.time, population.census, (time, _species, cells) => totals[time] += cells);
  return totals;
}
