import type { Position } from "../../schema/types.ts";
import type { Grid } from "./grid.ts";

/** Up to `count` free positions, the nearest to the tissue's centre first. */
export function packedPositions(grid: Grid, count: number): Position[] {
  const { extent } = grid;
  const centre = extent.map((side) => side >> 1);
  for (let radius = 0;; radius += 1 + (radius >> 1)) {
    const low = centre.map((at) => Math.max(0, at - radius));
    const size = centre.map((at, axis) => Math.min(extent[axis] - 1, at + radius) - low[axis] + 1);
    const sites = size.reduce((a, b) => a * b);
    const whole = size.every((side, axis) => side === extent[axis]);
    if (sites < count && !whole) continue;
    const positionOf = (index: number): Position => {
      const position = [...low];
      for (let axis = size.length - 1; axis >= 0; axis--) {
        position[axis] += index % size[axis];
        index = Math.floor(index / size[axis]);
      }
      return position;
    };
    // One number sorts by distance, then by position.
    const keys: number[] = [];
    for (let index = 0; index < sites; index++) {
      const position = positionOf(index);
      const square = position.reduce((sum, at, axis) => sum + (at - centre[axis]) * (at - centre[axis]), 0);
      if ((whole || square <= radius * radius) && !grid.holdsCell(grid.siteAt(position))) {
        keys.push(square * sites + index);
      }
    }
    if (keys.length < count && !whole) continue;
    return Array.from(Float64Array.from(keys).sort().subarray(0, count), (key) => positionOf(key % sites));
  }
}
