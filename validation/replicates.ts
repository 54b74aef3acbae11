/** Running a scenario many times, and comparing tables of what was measured. */
import type { CellTable } from "../engine/cells.ts";
import { Run } from "../engine/run.ts";
import { loadScenario } from "../schema/scenario.ts";
import type { Comparisons } from "./comparison.ts";

/** One run's figures by name. A figure that the run does not have is left out. */
export type Figures = Record<string, number>;

/** Gives `measure` each replicate in turn, with its founders placed. */
export function replicates<T>(scenario: object, count: number, measure: (run: Run) => T): T[] {
  const checked = loadScenario(scenario, {}, []);
  return Array.from({ length: count }, (_, replicate) => {
    const run = new Run(checked, { replicate, countsOnly: true });
    run.protocol.begin();
    return measure(run);
  });
}

/** The same, with each run taken to its stop first. */
export function finished<T>(scenario: object, count: number, measure: (run: Run) => T): T[] {
  return replicates(scenario, count, (run) => {
    run.advance();
    return measure(run);
  });
}

export function columnsOf(rows: Figures[]): Record<string, number[]> {
  const columns: Record<string, number[]> = {};
  for (const row of rows) for (const [name, value] of Object.entries(row)) (columns[name] ??= []).push(value);
  return columns;
}

/** Compares every column of `theirs`. */
export function compareColumns(
  compare: Comparisons,
  name: string,
  ours: Figures[],
  theirs: Record<string, number[]>,
): void {
  const columns = columnsOf(ours);
  for (const [column, values] of Object.entries(theirs)) {
    compare.samples(`${name}, ${column}`, columns[column] ?? [], values.filter((value) => !Number.isNaN(value)));
  }
}

export function pointsOf({ id, position }: CellTable): number[][] {
  return Array.from(id, (_, row) => position.map((column) => column[row]));
}

/** The points as seen from their centre. */
export function centred(points: number[][]): number[][] {
  const centre = points[0]?.map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  return points.map((point) => point.map((at, axis) => at - centre[axis]));
}

/** 0 for no points. Rounding keeps equal shapes equal, in whichever order their points are added up. */
export function gyration(points: number[][]): number {
  const squares = centred(points).reduce((sum, point) => point.reduce((sum, at) => sum + at * at, sum), 0);
  return Number(Math.sqrt(squares / (points.length || 1)).toFixed(8));
}
