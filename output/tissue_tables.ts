/** The tables of one run's tissue and of what was done to it. */
import type { Outcome } from "../assays/outcome.ts";
import type { CellTable } from "../engine/cells.ts";
import { WILD_TYPE } from "../schema/species.ts";
import type { Position } from "../schema/types.ts";
import { COMMA, type Field, field, NEWLINE, writeRow } from "./csv.ts";
import type { Writer } from "./writer.ts";

function axesOf({ position }: CellTable): string[] {
  return ["x", "y", "z"].slice(0, position.length);
}

function coordinates(axes: readonly string[], position: Position | undefined): Field[] {
  return axes.map((_, axis) => position?.[axis]);
}

export function writeCells(out: Writer, { cells, run }: Outcome): void {
  const { id, species, position: [xs, ys, zs], birthTime, bodies } = cells;
  const names = run.population.census.names.all.map((name) => `,${field(name)},`);
  const shape = bodies ? ["radius", "axis", "angle", "phase", "cycle", "track"] : [];
  writeRow(out, ["cell_id", "species", ...axesOf(cells), "birth_time", ...shape]);
  for (let row = 0; row < id.length; row++) {
    out.number(id[row]).text(names[species[row]]).number(xs[row]).byte(COMMA).number(ys[row]).byte(COMMA);
    if (zs) out.number(zs[row]).byte(COMMA);
    out.number(birthTime[row]).byte(bodies ? COMMA : NEWLINE);
    if (!bodies) continue;
    const { radius, axis, angle, mitotic, cycle, track } = bodies;
    writeRow(out, [radius[row], axis[row], angle[row], mitotic[row] ? "M" : "I", cycle[row], track[row]]);
  }
}

export function writeEvents(out: Writer, { interventions, cells: tissue }: Outcome): void {
  const axes = axesOf(tissue);
  writeRow(out, ["time", "event", "name", "species", "from", "cells", ...axes, "value", "tumour_cells"]);
  for (const { time, event, name, species, from, cells, position, value, tumourCells } of interventions) {
    writeRow(out, [time, event, name, species, from, cells, ...coordinates(axes, position), value, tumourCells]);
  }
}

export function writeLineage(out: Writer, { run }: Outcome): void {
  const { lineage, names } = run.population.census;
  writeRow(out, ["ancestor", "progeny", "first_occurrence"]);
  for (const { ancestor, progeny, time } of lineage) {
    writeRow(out, [names.all[ancestor] ?? WILD_TYPE, names.all[progeny], time]);
  }
}

export function writeSamples(out: Writer, { biopsies, cells: tissue, run }: Outcome): void {
  const axes = axesOf(tissue);
  const names = run.population.census.names.all;
  const corners = ["min", "max"].flatMap((end) => axes.map((axis) => `${axis}_${end}`));
  writeRow(out, [
    "name",
    "time",
    "cells",
    "available",
    "removed",
    ...corners,
    ...names.map((name) => `cells(${name})`),
  ]);
  for (const { name, time, cells, available, removed, region } of biopsies) {
    const counts = names.map(() => 0);
    for (const species of cells.species) counts[species]++;
    const box = [0, 1].flatMap((corner) => coordinates(axes, region?.[corner]));
    writeRow(out, [name, time, cells.id.length, available, removed ? "TRUE" : "FALSE", ...box, ...counts]);
  }
}
