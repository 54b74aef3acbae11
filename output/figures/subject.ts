/** What all figures of one run share: its palette, and its counts at no more times than can be seen. */
import type { Result } from "../../assays/result.ts";
import type { Run } from "../../engine/run.ts";
import { axis, type Plot } from "./chart.ts";
import { type Palette, paletteOf } from "./colours.ts";
import { timeLabel } from "./labels.ts";
import { sum } from "./numbers.ts";

const TIME_BUCKETS = 300;

/** The cells of each series at one time. */
export interface Moment {
  time: number;
  cells: number[];
  total: number;
}

export interface Subject extends Palette {
  result: Result;
  run: Run;
  moments: Moment[];
  /** The time axis. */
  x: Plot.ScaleOptions;
}

/** Adds up a number of each species into one of each series. */
export function bySeries({ series, seriesOf }: Palette, values: readonly number[]): number[] {
  const sums = series.map(() => 0);
  values.forEach((value, species) => sums[seriesOf[species]] += value);
  return sums;
}

/** A long history keeps its ends, and the lowest and highest total of each stretch, so that no peak is lost. */
function momentsOf({ recorder, model, population: { census } }: Run, palette: Palette, records: number): Moment[] {
  const kept = new Set<Moment>();
  const cells = census.cells.map(() => 0);
  let stretch = { index: -1, low: undefined as Moment | undefined, high: undefined as Moment | undefined };
  let record = 0;
  const close = (): void => [stretch.low, stretch.high].forEach((moment) => moment && kept.add(moment));
  recorder.history.each(model.time, census, (time, species, count) => {
    cells[species] = count;
    if (species < cells.length - 1) return;
    const moment = { time, cells: bySeries(palette, cells), total: sum(cells) };
    if (record === 0 || record === records - 1) kept.add(moment);
    const index = Math.floor(record++ * TIME_BUCKETS / records);
    if (index !== stretch.index) {
      close();
      stretch = { index, low: moment, high: moment };
    } else if (moment.total < stretch.low!.total) stretch.low = moment;
    else if (moment.total >= stretch.high!.total) stretch.high = moment;
  });
  close();
  return [...kept].sort((a, b) => a.time - b.time);
}

export function timeAxis(model: string, end: number): Plot.ScaleOptions {
  const ticks = model === "generations" ? Math.max(1, Math.min(6, end)) : 6;
  return axis(timeLabel(model), { domain: [0, end || 1], ticks });
}

export function subjectOf(result: Result): Subject {
  const { run } = result;
  const { census } = run.population;
  const peaks = census.cells.map(() => 0);
  let records = 0;
  run.recorder.history.each(run.model.time, census, (_, species, cells) => {
    if (species === 0) records++;
    if (cells > peaks[species]) peaks[species] = cells;
  });
  const palette = paletteOf(census.names.all, peaks);
  const x = timeAxis(run.scenario.model, run.model.time);
  return { ...palette, result, run, moments: momentsOf(run, palette, records), x };
}
