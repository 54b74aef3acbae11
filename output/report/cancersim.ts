/** The PDF figures of the `cancersim` command. */
import { countAxis, draw } from "../figures/chart.ts";
import { HUES } from "../figures/colours.ts";
import { curve } from "../figures/counts.ts";
import { toPdf } from "../figures/formats.ts";
import { FREQUENCY_BINS, frequencyFigure } from "../figures/histograms.ts";
import { indices, largest } from "../figures/numbers.ts";
import { timeAxis } from "../figures/subject.ts";

/** As in CancerSim: only frequencies above 0.05, in 99 bins from 0 to 0.99. */
export function histogramPdf(frequencies: ArrayLike<number>, title: string): Promise<Uint8Array> {
  return toPdf(frequencyFigure(title, Array.from(frequencies), false, { ...FREQUENCY_BINS, count: 99 }));
}

/** The first count is that of generation 0. */
export function growthCurvePdf(cellsByGeneration: ArrayLike<number>): Promise<Uint8Array> {
  const cells = Array.from(cellsByGeneration);
  const x = timeAxis("generations", Math.max(0, cells.length - 1));
  const plot = { x, y: countAxis("cells", largest(cells)), marks: [curve(indices(cells.length), cells, HUES[0])] };
  return toPdf(draw({ title: "Growth curve", plots: [plot] }));
}
