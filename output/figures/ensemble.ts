/** Counts over time in many runs: medians and bands. */
import { countAxis, draw, type Drawing, Plot } from "./chart.ts";
import { GREY, INK, OTHER_HUES, type Series } from "./colours.ts";
import { curve } from "./counts.ts";
import { counted, timeText } from "./labels.ts";
import { type Band, largest } from "./numbers.ts";
import { timeAxis } from "./subject.ts";

export const MOST_COMPARED = OTHER_HUES.length;
const MOST_SPECIES_BANDS = 4;
const BAND_NOTE = "with the 5th to 95th percentile. Extinct runs count as 0.";

/** The runs of one setting over time. */
export interface Course {
  runs: number;
  /** When the last run ended. */
  end: number;
  /** When the first run was stopped that could have gone on. The bands go no further. */
  cut: number;
  times: number[];
  total: Band[];
  series: Band[][];
  /** All cells in the first few runs, each to its own end. */
  examples: { time: number; cells: number }[][];
}

type NamedCourse = Course & { name: string };

function shade(times: readonly number[], bands: readonly Band[], colour: string): Plot.Markish {
  return Plot.areaY(bands, { x: times, y1: "low", y2: "high", fill: colour, fillOpacity: 0.18 });
}

function medians(times: readonly number[], bands: readonly Band[], colour: string, width?: number): Plot.Markish {
  return curve(times, bands.map(({ median }) => median), colour, width);
}

export function courseFigure(
  model: string,
  course: NamedCourse,
  series: readonly Series[],
  logarithmic: boolean,
): Drawing {
  const { times, total, cut, end, runs } = course;
  // Single runs are drawn only where the bands stop short, to show what came after.
  const examples = cut < end ? course.examples : [];
  const most = largest([...total.map(({ high }) => high), ...examples.flat().map(({ cells }) => cells)]);
  const several = series.length > 1;
  const marks = [
    examples.map((example) => Plot.line(example, { x: "time", y: "cells", stroke: GREY, strokeWidth: 0.7 })),
    series.length > MOST_SPECIES_BANDS
      ? shade(times, total, GREY)
      : series.map(({ colour }, i) => shade(times, course.series[i], colour)),
    several ? medians(times, total, INK, 1) : null,
    series.map(({ colour }, i) => medians(times, course.series[i], colour)),
    cut < end ? Plot.ruleX([cut], { stroke: INK, strokeDasharray: "5 3" }) : null,
  ];
  return draw({
    title: "Cells over time",
    heading: course.name,
    plots: [{
      x: timeAxis(model, largest(examples.flat().map(({ time }) => time), cut)),
      y: countAxis("cells", most, logarithmic),
      marks,
    }],
    legend: [
      ...series,
      ...several ? [{ name: "all cells", colour: INK, dashes: "none" }] : [],
      ...cut < end ? [{ name: "all cells in single runs", colour: GREY, dashes: "none" }] : [],
    ],
    notes: [
      `Median of ${counted(runs, "run")}, ${BAND_NOTE}`,
      cut < end &&
      `The bands end at ${timeText(model, cut, 4)}, when the first run stopped: those that go on are no fair sample.`,
    ],
  });
}

export function comparisonFigure(model: string, courses: readonly NamedCourse[], logarithmic: boolean): Drawing {
  const x = timeAxis(model, largest(courses.map(({ cut }) => cut)));
  const y = countAxis("all cells", largest(courses.flatMap(({ total }) => total.map(({ high }) => high))), logarithmic);
  const marks = [shade, medians].map((mark) => courses.map(({ times, total }, i) => mark(times, total, OTHER_HUES[i])));
  return draw({
    title: "All settings together",
    plots: [{ x, y, marks }],
    legend: courses.map(({ name }, i) => ({ name, colour: OTHER_HUES[i] })),
    notes: [
      `Medians, ${BAND_NOTE}`,
      courses.some(({ cut, end }) => cut < end) && "Each ends when its first run stopped.",
    ],
  });
}
