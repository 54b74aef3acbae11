/** Runs a simulation in slices, so that signals and workers are heard. Slicing never changes a result. */
import process from "node:process";
import { setImmediate } from "node:timers";
import { Ticker } from "../engine/recorder.ts";
import type { Run } from "../engine/run.ts";

/** About a millisecond of work. */
const SLICE = 2000;
const BREATH_MS = 5;
const EXIT_STATUS = { SIGINT: 130, SIGTERM: 143 };

export class Interrupted extends Error {
  constructor(readonly status: number) {
    super("interrupted");
  }
}

let interruption: Interrupted | undefined;
let lastBreath = 0;

/** Makes `breathe` throw from now on. */
export function interrupt(status: number): void {
  interruption = new Interrupted(status);
}

/** From now on Ctrl-C and SIGTERM interrupt. A second one ends the process without waiting. */
export function catchSignals(): void {
  for (const [signal, status] of Object.entries(EXIT_STATUS)) {
    process.on(signal, () => interruption ? process.exit(status) : interrupt(status));
  }
}

export async function breathe(): Promise<void> {
  if (performance.now() - lastBreath > BREATH_MS) {
    await new Promise((resolve) => setImmediate(resolve));
    lastBreath = performance.now();
  }
  if (interruption) throw interruption;
}

/** Waits until something holds, and hears signals meanwhile. */
export async function until(holds: () => boolean, pollMs = BREATH_MS): Promise<void> {
  while (!holds()) {
    await new Promise((resolve) => setTimeout(resolve, pollMs));
    await breathe();
  }
}

/** Something to do at each multiple of a simulated time, if one is given, or else after each slice. */
export interface Duty {
  every?: number;
  act(): void;
}

export async function drive(run: Run, duties: readonly Duty[] = []): Promise<void> {
  const { model } = run;
  const tickerOf = ({ every = Infinity }: Duty): Ticker => new Ticker(every, model, model.time);
  const tickers = duties.map(tickerOf);
  while (!run.advance({ time: Math.min(...tickers.map(({ next }) => next)), work: SLICE })) {
    duties.forEach((duty, i) => {
      if (duty.every !== undefined && model.align(tickers[i].next) > model.time) return;
      tickers[i] = tickerOf(duty);
      duty.act();
    });
    await breathe();
  }
}
