/** Histograms: of allele frequencies, of cycle lengths and of whatever else. */
import { CALL_WIDTH, type Calls, DEPTH, READS } from "../../assays/sequencing.ts";
import { WHOLE_TUMOUR } from "../../schema/checks/entries.ts";
import { axis, countAxis, draw, type Drawing, Plot } from "./chart.ts";
import { counted } from "./labels.ts";
import { type Bins, histogram, indices, largest, sum } from "./numbers.ts";

/** CancerSim's bound, below which the many rare mutations would flatten all else. */
const LEAST_FREQUENCY = 0.05;
export const FREQUENCY_BINS: Bins = { start: 0, width: 0.01, count: 100 };
const BARS = "#555555";

/** Bars for each layer of counts, stacked from the first. */
export function histogramPlot(
  { start, width, count }: Bins,
  layers: readonly { counts: readonly number[]; colour?: string }[],
  labels: { x: string; y: string },
  logarithmic = false,
): Plot.PlotOptions {
  const tops = (layerCount: number): number[] =>
    indices(count).map((bin) => sum(layers.slice(0, layerCount).map(({ counts }) => counts[bin])));
  const bars = layers.map(({ counts, colour = BARS }, i) =>
    Plot.rectY(counts, {
      filter: (count) => count > 0,
      x1: (_, bin) => start + bin * width,
      x2: (_, bin) => start + (bin + 1) * width,
      y1: tops(i),
      y2: tops(i + 1),
      fill: colour,
      insetRight: 0.4,
    })
  );
  const spare = Math.max(0, (10 - count) / 2) * width;
  return {
    x: axis(labels.x, { domain: [start - spare, start + count * width + spare] }),
    y: countAxis(labels.y, largest(tops(layers.length)), logarithmic),
    marks: [bars, Plot.ruleY([0])],
  };
}

function* frequenciesOf({ values }: Calls): Iterable<number> {
  for (let at = 0; at < values.length; at += CALL_WIDTH) yield values[at + READS] / values[at + DEPTH];
}

function* common(frequencies: Iterable<number>): Iterable<number> {
  for (const frequency of frequencies) if (frequency > LEAST_FREQUENCY) yield frequency;
}

/** The linear figure has the frequencies above 0.05, and the logarithmic one has all. */
export function frequencyFigure(
  heading: string,
  frequencies: Iterable<number>,
  logarithmic = false,
  bins = FREQUENCY_BINS,
): Drawing {
  const counts = histogram(logarithmic ? frequencies : common(frequencies), bins);
  const labels = { x: "variant allele frequency", y: "mutations" };
  return draw({
    title: "Allele frequencies",
    heading,
    plots: [histogramPlot(bins, [{ counts }], labels, logarithmic)],
    notes: [`${counted(sum(counts), "mutation")} detected${logarithmic ? "" : ` above ${LEAST_FREQUENCY}`}.`],
  });
}

export function sampleHeading(sample: string): string {
  return sample === WHOLE_TUMOUR ? "the whole tumour" : `sample ${sample}`;
}

export function callsFigure(calls: Calls, logarithmic = false): Drawing {
  return frequencyFigure(sampleHeading(calls.sample), frequenciesOf(calls), logarithmic);
}
