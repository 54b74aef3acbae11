import { grouped, LIMITS } from "../schema/limits.ts";
import { RunError } from "../schema/problems.ts";
import type { CellTable } from "./cells.ts";
import type { Counts } from "./census.ts";
import { History } from "./history.ts";
import { tidyTime } from "./math.ts";
import type { Model, Raster } from "./model.ts";
import { type Observation, observe, planOf } from "./observation.ts";
import type { Run } from "./run.ts";

/** The tissue at one time: a picture of a grid, or else every cell. */
export interface Frame {
  time: number;
  counts: Counts;
  raster?: Raster;
  cells?: CellTable;
}

/** Without `record.frames`, every other frame is dropped whenever there are more than this. */
const AUTOMATIC_FRAMES = 48;
const TICKS_AT_ONCE = 10_000;
const FRAME_SIDE = 256;
const BYTES_OF_A_CELL = 90;
const OBSERVED_CELLS = 5_000_000;

/** The multiples of an interval, from 0. Each is worked out afresh, so no error builds up. */
export class Ticker {
  next = 0;
  #count = 0;

  /** `after` skips the times up to and including it. An infinite interval never ticks. */
  constructor(readonly every: number, model: Model, after = -1) {
    if (every === Infinity) this.next = Infinity;
    else if (after >= 0) {
      this.#count = Math.floor(after / every) - 1;
      for (let skipped = 0; skipped === 0 || model.align(this.next) <= after; skipped++) {
        if (skipped === TICKS_AT_ONCE) {
          throw new RunError(`an interval of ${every} is too short for the clock`, "lengthen it");
        }
        this.tick();
      }
    }
  }

  tick(): number {
    const time = this.next;
    this.next = tidyTime(++this.#count * this.every);
    return time;
  }
}

export interface RecorderState {
  history: ReturnType<History["save"]>;
  frames: Frame[];
  frameInterval: number;
  observations: Observation[];
  recordedTo: number;
}

/** Keeps counts, frames and the cells for expression. It never draws from the run's own stream. */
export class Recorder {
  readonly history = new History();
  frames: Frame[] = [];
  observations: Observation[] = [];
  readonly #run: Run;
  readonly #keepsFrames: boolean;
  #counts!: Ticker;
  #frames!: Ticker;
  #observations!: Ticker;
  #recordedTo = -1;
  #frameBytes = 0;

  constructor(run: Run, keepsFrames: boolean) {
    this.#run = run;
    this.#keepsFrames = keepsFrames;
    this.reschedule();
  }

  /** Follows the scenario's intervals from now on. */
  reschedule(frameInterval?: number): void {
    const { scenario: { record, expression, model: name }, model } = this.#run;
    const ticker = (every: number): Ticker => new Ticker(every, model, this.#recordedTo);
    const automatic = frameInterval ?? (name === "generations" ? 1 : Math.min(record.every, 1) / 8);
    this.#counts = ticker(record.every);
    this.#frames = ticker(this.#keepsFrames ? record.frames ?? automatic : Infinity);
    this.#observations = ticker(this.#keepsFrames && expression ? expression.every : Infinity);
  }

  /** The next time at which something is to be recorded. */
  get next(): number {
    return this.#run.model.align(Math.min(this.#counts.next, this.#frames.next, this.#observations.next));
  }

  /** Records what is due. A step of the clock may pass several times, and each gets the state after it. */
  record(): void {
    const { model, population: { census } } = this.#run;
    const due = (ticker: Ticker): boolean => model.align(ticker.next) <= model.time;
    while (due(this.#counts)) this.history.add(this.#counts.tick(), census);
    while (due(this.#frames)) this.#keep(this.frame(this.#frames.tick(), FRAME_SIDE));
    while (due(this.#observations)) this.#observe(this.#observations.tick());
    this.#recordedTo = model.time;
  }

  frame(time: number, side: number): Frame {
    const { model, population: { census } } = this.#run;
    return {
      time,
      counts: census.counts(),
      ...model.raster ? { raster: model.raster(side) } : { cells: model.cells() },
    };
  }

  #keep(frame: Frame): void {
    const { model, scenario } = this.#run;
    this.frames.push(frame);
    this.#frameBytes += bytesOf(frame);
    const full = (): boolean => this.#frameBytes > LIMITS.frameBytes || this.frames.length > LIMITS.frames;
    if (scenario.record.frames !== undefined && full()) {
      const limit = `${grouped(LIMITS.frames)} frames or ${LIMITS.frameBytes / 1e9} GB`;
      throw new RunError(`at time ${frame.time} the stored frames pass the limit of ${limit}`, "raise record.frames");
    }
    while (
      scenario.record.frames === undefined && this.frames.length > 1 &&
      (this.frames.length > AUTOMATIC_FRAMES || full())
    ) {
      this.#setFrames(this.frames.filter((_, i) => i % 2 === 0));
      this.#frames = new Ticker(2 * this.#frames.every, model, model.time);
    }
  }

  #setFrames(frames: Frame[]): void {
    this.frames = frames;
    this.#frameBytes = frames.reduce((sum, frame) => sum + bytesOf(frame), 0);
  }

  #observe(time: number): void {
    const { model, scenario, seed, scene, population: { census } } = this.#run;
    if (census.total.cells === 0) return;
    const plan = planOf(scenario.expression!);
    if (this.observations.length * plan.cells > OBSERVED_CELLS || this.observations.length > LIMITS.frames) {
      const limit = `${grouped(OBSERVED_CELLS)} cells or ${grouped(LIMITS.frames)} times`;
      throw new RunError(
        `expression passes the limit of ${limit}`,
        "raise expression.every, or lower expression.cells",
      );
    }
    const at = { time, counts: census.counts(), density: scene.density(), cells: model.cells() };
    this.observations.push(observe(plan, seed, at, (cells, radius) => model.localDensity!(cells, radius)));
  }

  save(): RecorderState {
    const { frames, observations } = this;
    return {
      history: this.history.save(),
      frames,
      frameInterval: this.#frames.every,
      observations,
      recordedTo: this.#recordedTo,
    };
  }

  restore(state: RecorderState): void {
    this.history.restore(state.history);
    this.#setFrames(this.#keepsFrames ? state.frames : []);
    this.observations = state.observations;
    this.#recordedTo = state.recordedTo;
    this.reschedule(state.frameInterval < Infinity ? state.frameInterval : undefined);
  }
}

function bytesOf({ raster, cells, counts }: Frame): number {
  return (raster?.pixels.byteLength ?? cells!.id.length * BYTES_OF_A_CELL) + 32 * counts.cells.length;
}
