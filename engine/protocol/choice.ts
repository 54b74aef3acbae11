import type { Mutation } from "../../schema/types.ts";
import { rowsWhere } from "../arrays.ts";
import { type CellTable, subset, within } from "../cells.ts";
import type { Model } from "../model.ts";
import type { Population } from "../population.ts";

/** Blind picks to try before listing every cell. Either way the choice is uniform. */
const QUICK_PICKS = 100;

/** One cell, uniformly among those of the given species that fit; undefined if there is none. */
export function chooseCell(
  model: Model,
  { census, random }: Population,
  species: readonly number[],
  { cell, region, at }: Pick<Mutation, "cell" | "region" | "at">,
): CellTable | undefined {
  if (species.every((number) => census.cells[number] === 0)) return undefined;
  const isBorder = cell === "border" ? model.borderTest() : () => true;
  const fitting = (cells: CellTable): Int32Array => {
    const inside = within(cells, region);
    return rowsWhere(
      cells.id.length,
      (row) => species.includes(cells.species[row]) && inside(row) && isBorder(cells, row),
    );
  };
  for (let i = 0; model.pick && !at && i < QUICK_PICKS; i++) {
    const picked = model.pick(species);
    if (fitting(picked).length) return picked;
  }
  const cells = at ? model.cellAt(at) : model.cells();
  const rows = fitting(cells);
  return rows.length ? subset(cells, [rows[random.below(rows.length)]]) : undefined;
}
