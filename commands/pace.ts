/** Runs a simulation in slices, so that signals are heard. Slicing never changes a result. */
import process from "node:process";
import { Ticker } from "../engine/recorder.ts";
import type { Run } from "../engine/run.ts";

/** About a millisecond of work. */
const SLICE = 2000;
const BREATH_MS = 200;
const POLL_MS = 50;
const EXIT_STATUS = { SIGINT: 130, SIGTERM: 143 };

export class Interrupted extends Error {
  constructor(readonly status: number) {
    super("interrupted");
  }
}

let interruption: Interrupted | undefined;
let lastBreath = performance.now();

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
    // A timer, since Deno runs dozens of immediates before it looks for signals and messages.
    await new Promise((resolve) => setTimeout(resolve, 1));
    lastBreath = performance.now();
  }
  if (interruption) throw interruption;
}

/** Waits until something holds, and hears signals meanwhile. */
export async function until(holds: () => boolean): Promise<void> {
  while (!holds()) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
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
