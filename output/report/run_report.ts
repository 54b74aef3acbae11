/** The report of one run. */
import type { Result } from "../../assays/result.ts";
import type { Calls } from "../../assays/sequencing.ts";
import type { StopReason } from "../../engine/run.ts";
import { WHOLE_TUMOUR } from "../../schema/checks/entries.ts";
import { countsFigure, firingsFigure, sharesFigure, stateFigure } from "../figures/counts.ts";
import { cyclesFigure, densityFigure } from "../figures/dish.ts";
import { forestFigure } from "../figures/forest.ts";
import { callsFigure } from "../figures/histograms.ts";
import { counted, numberText, timeText } from "../figures/labels.ts";
import { markup } from "../figures/markup.ts";
import { mullerFigure } from "../figures/muller.ts";
import { pictureOfCells } from "../figures/scene.ts";
import { type Subject, subjectOf } from "../figures/subject.ts";
import { tissueFigure } from "../figures/tissue.ts";
import type { About, ReportFiles } from "./about.ts";
import { type Card, expectationsSection, reportFiles, type Section, slug, table } from "./page.ts";
import { viewerMarkup } from "./viewer.ts";

const MOST_HISTOGRAMS = 24;

const ENDINGS: Partial<Record<StopReason, string>> = {
  extinction: "The tumour died out",
  stalled: "Nothing more could happen",
  limit: "The run gave up",
};

async function tissueSection(subject: Subject): Promise<Section> {
  const { run, result: { cells } } = subject;
  const options = { time: run.model.time, picture: pictureOfCells(run, cells) };
  const plates = [{ file: "tissue", drawing: tissueFigure(subject, options) }];
  if (cells.bodies) {
    plates.push({ file: "tissue_phase", drawing: tissueFigure(subject, { ...options, colouring: "phase" }) });
  }
  return { title: "Tissue", content: await viewerMarkup(subject, options.picture), plates };
}

function growthSection(subject: Subject): Section {
  const { bodies, id } = subject.result.cells;
  const cards = [
    {
      file: "counts",
      drawing: countsFigure(subject),
      other: { file: "counts_log", label: "log scale", drawing: countsFigure(subject, true) },
    },
    { file: "firings", drawing: firingsFigure(subject) },
    bodies && { file: "density", drawing: densityFigure(subject) },
    bodies && id.length > 0 && { file: "cycles", drawing: cyclesFigure(subject, bodies) },
  ];
  return { title: "Growth", cards };
}

/** With one species these figures would say nothing that the counts do not. */
function clonesSection(subject: Subject): Section {
  const { run, result: { forest } } = subject;
  const several = subject.series.length > 1;
  const changing = several && run.model.time > 0 && run.population.census.lineage.length > 0;
  const cards = [
    changing && {
      file: "muller",
      drawing: mullerFigure(subject),
      other: { file: "muller_shares", label: "as shares", drawing: mullerFigure(subject, true) },
    },
    changing && { file: "shares", drawing: sharesFigure(subject) },
    several && run.population.census.total.cells > 0 && { file: "state", drawing: stateFigure(subject) },
    !!forest?.tips.length && { file: "forest", drawing: forestFigure(subject, forest) },
  ];
  return { title: "Clones", cards };
}

function variantsSection({ calls = [] }: Result): Section {
  const card = (of: Calls): Card => {
    const file = `vaf_${of.sample === WHOLE_TUMOUR ? WHOLE_TUMOUR : slug(calls.indexOf(of), of.sample)}`;
    const other = { file: `${file}_log`, label: "all, on a log scale", drawing: callsFigure(of, true) };
    return { file, drawing: callsFigure(of), other };
  };
  const detected = calls.filter(({ values }) => values.length);
  const content = detected.length > MOST_HISTOGRAMS &&
    markup`<p>The first ${MOST_HISTOGRAMS} of ${detected.length} histograms. variants.csv has the data of all.</p>`;
  return { title: "Variants", content, cards: detected.slice(0, MOST_HISTOGRAMS).map(card) };
}

async function expressionSection(subject: Subject): Promise<Section> {
  const title = "Expression";
  const { expression } = subject.result;
  if (!expression?.columns.length) return { title };
  // Only these figures need the libraries for matrices.
  const { heatMapFigure, isSingleCell, pathwaysFigure, pcaFigure } = await import("../figures/expression.ts");
  const cards: Card[] = [];
  if (expression.pathways.length) cards.push({ file: "pathways", drawing: pathwaysFigure(subject, expression) });
  if (!expression.genes.length || expression.columns.length < 2) return { title, cards };
  if (isSingleCell(expression)) {
    const other = { file: "pca_time", label: "colour by time", drawing: pcaFigure(subject, expression, true) };
    cards.push({ file: "pca", drawing: pcaFigure(subject, expression), other });
  } else {cards.push({
      file: "heat_map",
      drawing: heatMapFigure(subject, expression, subject.run.scenario.expression!.assay),
    });}
  return { title, cards };
}

export async function runReport(result: Result, about: About): Promise<ReportFiles> {
  const subject = subjectOf(result);
  const { scenario, model, stopped } = result.run;
  const { expectations, measures } = "settings" in about.summary ? { expectations: [], measures: {} } : about.summary;
  const measured = Object.entries(measures).map(([name, value]) => [name, numberText(value, 6)]);
  const ending = stopped ? ENDINGS[stopped] ?? "The run met its stop" : "The run is paused";
  const cells = stopped === "extinction" ? "" : `, with ${counted(result.cells.id.length, "cell")}`;
  const sections = [
    await tissueSection(subject),
    growthSection(subject),
    clonesSection(subject),
    variantsSection(result),
    await expressionSection(subject),
    { title: "Measures", content: measured.length > 0 && table("Measures", ["Measure", "Value"], measured) },
    expectationsSection(expectations),
  ];
  const outcome = `${ending} at ${timeText(scenario.model, model.time)}${cells}.`;
  return reportFiles({ description: scenario.description, outcome, sections }, about);
}
