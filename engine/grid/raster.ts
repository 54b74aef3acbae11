import type { Raster } from "../model.ts";
import type { Grid } from "./grid.ts";

/** A picture of the box that cells have reached. A 3D picture has fewer pixels to a side, as it has many slices. */
export function rasterOf(grid: Grid, cells: number, side: number): Raster {
  const { firstAxis, kinds } = grid;
  const flat = firstAxis === 1;
  const low = [...grid.low].map((at) => cells ? at : 0);
  const span = low.map((at, axis) => cells ? grid.high[axis] - at + 1 : 0);
  const across = flat ? Math.max(span[1], span[2]) / side : Math.max(span[0], span[1]) / (side / 4);
  const step = [flat ? 1 : across, across, flat ? across : span[2] / (side / 16)].map((n) => Math.max(1, Math.ceil(n)));
  const size = span.map((sites, axis) => Math.ceil(sites / step[axis]));
  const pixels = new Uint16Array(size[0] * size[1] * size[2]);

  if (cells * 16 < span[0] * span[1] * span[2] && cells < pixels.length) {
    // A few scattered cells would fall between the sites that are looked at.
    grid.eachSite((site) => {
      const [a, b, c] = [0, ...grid.positionOf(site)].slice(-3).map((at, axis) => (at - low[axis]) / step[axis] | 0);
      pixels[(a * size[1] + b) * size[2] + c] = kinds[site] >> 1;
    });
  } else {
    const [as, bs, cs] = size.map((length, axis) =>
      Int32Array.from(
        { length },
        (_, i) => low[axis] - grid.origin[axis] + Math.min(span[axis] - 1, i * step[axis] + (step[axis] >> 1)),
      )
    );
    for (let a = 0; a < as.length; a++) {
      for (let b = 0; b < bs.length; b++) {
        paintRow(pixels, (a * bs.length + b) * cs.length, kinds, (as[a] * grid.size[1] + bs[b]) * grid.size[2], cs);
      }
    }
  }
  return { origin: low.slice(firstAxis), step: step.slice(firstAxis), size: size.slice(firstAxis), pixels };
}

function paintRow(pixels: Uint16Array, first: number, kinds: Uint16Array, start: number, columns: Int32Array): void {
  for (let c = 0; c < columns.length; c++) pixels[first + c] = kinds[start + columns[c]] >> 1;
}
