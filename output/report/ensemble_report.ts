/** The report of many runs. */
import { grouped } from "../../schema/limits.ts";
import type { Scenario } from "../../schema/resolve.ts";
import { settingOf, settingText } from "../../schema/sweep.ts";
import { paletteOf } from "../figures/colours.ts";
import { comparisonFigure, courseFigure, MOST_COMPARED } from "../figures/ensemble.ts";
import { counted, numberText, percentText } from "../figures/labels.ts";
import { markup } from "../figures/markup.ts";
import { bandOf, indices, largest, spread, sum } from "../figures/numbers.ts";
import {
  againstFigure,
  EXTINCTION,
  gridFigure,
  measureQuantity,
  type Quantity,
  spreadFigure,
  Sweep,
} from "../figures/sweep.ts";
import type { EnsembleSummary } from "../summary.ts";
import type { About, ReportFiles } from "./about.ts";
import { readCourses, readRuns, type SettingData } from "./ensemble_data.ts";
import { type Card, expectationsSection, reportFiles, type Section, slug, table } from "./page.ts";

type Tables = (name: "runs.csv" | "counts.csv") => Iterable<string[]>;

const MOST_COURSES = 24, MOST_SPECIES_MEASURED = 4, MOST_MEASURE_FIGURES = 60;

interface Study {
  scenario: Scenario;
  sweep: Sweep;
  settings: SettingData[];
  finals: number[];
}

function coursesSection({ scenario, sweep, settings, finals }: Study, tables: Tables): Section {
  const finished = indices(settings.length).filter((i) => settings[i].runs);
  const shown = spread(finished, MOST_COURSES);
  const species = Object.keys(scenario.mutants);
  const palette = paletteOf(species, finals);
  const wanted = shown.map((i) => ({ ends: settings[i].ends, every: settingOf(scenario, i).scenario.record.every }));
  const courses = readCourses(tables("counts.csv"), wanted, species, palette);
  const card = (file: string, figure: (logarithmic: boolean) => Card["drawing"]): Card => ({
    file,
    drawing: figure(false),
    other: { file: `${file}_log`, label: "log scale", drawing: figure(true) },
  });
  const named = courses.map((course, i) => ({ ...course, name: settingText(sweep.valuesOf(shown[i])) }));
  const cards = [
    named.length > 1 && finished.length <= MOST_COMPARED &&
    card("counts", (log) => comparisonFigure(scenario.model, named, log)),
    ...named.map((course, i) =>
      card(
        settings.length > 1 ? `counts_setting_${shown[i]}` : "counts",
        (log) => courseFigure(scenario.model, course, palette.series, log),
      )
    ),
  ];
  const notes = [
    shown.length < finished.length &&
    `${shown.length} of ${grouped(finished.length)} settings are drawn, evenly spread.`,
    shown.some((i) => settings[i].runs > settings[i].ends.size) &&
    `Each band is of the first ${grouped(Math.max(...shown.map((i) => settings[i].ends.size)))} runs of its setting.`,
  ].filter(Boolean);
  return { title: "Counts", content: notes.length > 0 && markup`<p>${notes.join(" ")}</p>`, cards };
}

function cardsOf({ sweep, settings }: Study, file: string, quantity: Quantity): (() => Card)[] {
  if (sweep.varied.length === 2) return [() => ({ file, drawing: gridFigure(quantity, sweep, settings) })];
  return sweep.varied.map((path, i) => () => ({
    file: sweep.varied.length > 1 ? `${file}_by_${slug(i + 1, path)}` : file,
    drawing: againstFigure(quantity, sweep, settings, path),
  }));
}

function measuresSection(study: Study, columns: readonly string[]): Section {
  const { scenario, sweep, settings } = study;
  const figures = columns.flatMap((column, i) => {
    const quantity = measureQuantity(column, scenario.model);
    const values = settings.flatMap(({ values }) => values.get(column)!);
    // Under a stop by time or by size, that column only repeats the stop, but for the runs that died out.
    const top = largest(values);
    const idle = !Object.hasOwn(scenario.measure, column) &&
      settings.every((setting) => !setting.runs || quantity.band([setting]).median === top);
    if (idle || !values.length) return [];
    const file = `measure_${slug(i + 1, column)}`;
    if (sweep.varied.length) return cardsOf(study, file, quantity);
    return [(): Card => ({ file, drawing: spreadFigure(quantity, values, settings[0].kept) })];
  });
  const partial = settings.find(({ kept, runs }) => kept < runs);
  const empty = columns.filter((column) => settings.every(({ values }) => !values.get(column)!.length));
  const notes = [
    partial && `These figures are of the first ${grouped(partial.kept)} runs of each setting.`,
    figures.length > MOST_MEASURE_FIGURES && `The first ${MOST_MEASURE_FIGURES} of ${figures.length} figures.`,
    figures.length > 0 && empty.length > 0 && `No run has a value for ${empty.join(", ")}.`,
  ].filter(Boolean);
  const cards = figures.slice(0, MOST_MEASURE_FIGURES).map((figure) => figure());
  return { title: "Measures", content: notes.length > 0 && markup`<p>${notes.join(" ")}</p>`, cards };
}

function settingsSection({ sweep, settings }: Study): Section {
  const rows = settings.flatMap(({ runs, extinct, values }, i) => {
    if (!runs) return [];
    const spreads = ["cells", "time"].map((column) => {
      const { low, median, high } = bandOf(values.get(column)!);
      return numberText(median) + (low < high ? ` (${numberText(low)} to ${numberText(high)})` : "");
    });
    return [[...sweep.textsOf(i), grouped(runs), `${grouped(extinct)} (${percentText(extinct / runs)})`, ...spreads]];
  });
  const header = [...sweep.paths, "Runs", "Extinct", "Cells at the end", "Time at the end"];
  const hint = markup`<p class="hint">Medians, with the 5th to 95th percentile.</p>`;
  return { title: "Settings", content: rows.length > 0 && markup`${table("Settings", header, rows)}${hint}` };
}

function failuresSection({ failures }: EnsembleSummary): Section {
  const rows = failures.map((
    { run, replicate, values, error },
  ) => [`${run}`, `${replicate}`, settingText(values), error]);
  return {
    title: "Failed runs",
    content: rows.length > 0 && table("Failed runs", ["Run", "Replicate", "Setting", "Error"], rows),
  };
}

export function ensembleReport(tables: Tables, scenario: Scenario, about: About): Promise<ReportFiles> {
  const summary = about.summary as EnsembleSummary;
  const species = Object.keys(scenario.mutants);
  const measured = species.length > 1 && species.length <= MOST_SPECIES_MEASURED ? species : [];
  const columns = [...Object.keys(scenario.measure), "cells", "time", ...measured.map((name) => `cells(${name})`)];
  const { settings, finals } = readRuns(tables("runs.csv"), scenario, columns);
  const study = { scenario, sweep: new Sweep(scenario.sweep), settings, finals };
  const [runs, extinct] = [sum(settings.map(({ runs }) => runs)), sum(settings.map(({ extinct }) => extinct))];
  const outcome = [
    summary.shard && `This is shard ${summary.shard.index} of ${summary.shard.count}.`,
    `${counted(runs, "run")}${settings.length > 1 ? ` of ${counted(settings.length, "setting")}` : ""} finished.`,
    summary.failed > 0 && `${counted(summary.failed, "run")} failed, and no figure includes them.`,
    runs > 0 &&
    (extinct ? `In ${grouped(extinct)} (${percentText(extinct / runs)}) the tumour died out.` : "None died out."),
  ].filter(Boolean).join(" ");
  const sections = [
    failuresSection(summary),
    settingsSection(study),
    measuresSection(study, columns),
    { title: "Extinction", cards: extinct ? cardsOf(study, "extinction", EXTINCTION).map((card) => card()) : [] },
    coursesSection(study, tables),
    expectationsSection(
      summary.settings.flatMap(({ values, expectations }) =>
        expectations.map((one) => ({ ...one, setting: settingText(values) }))
      ),
    ),
  ];
  return reportFiles({ description: scenario.description, outcome, sections }, about);
}
