/** What the project asks of its own speed and memory. A figure whose workloads were not run is NaN. */
import { median, type Sample } from "./measure.ts";
import type { WorkloadName } from "./workloads.ts";

export type Samples = Partial<Record<WorkloadName, Sample[]>>;

export interface Target {
  workload: WorkloadName;
  /** Says the figure, which stands at `#`. */
  text: string;
  figure: number;
  least?: number;
  most?: number;
  goal?: number;
}

/** CPU seconds of Waclaw's TumourSimulator 1.2.2 on one core of an AMD EPYC, for when no command is given for it. */
const RECORDED_TUMOUR_SIMULATOR = 3.9;

export function targetsOf(ours: Samples, peers: Samples): Target[] {
  const cpu = (name: WorkloadName): number => median(ours[name], "cpu");
  const wall = (name: WorkloadName): number => median(ours[name], "wall");
  const peak = (name: WorkloadName): number => median(ours[name], "megabytes");
  const versus = (workload: WorkloadName, least: number, goal: number): Target => ({
    workload,
    text: "#x the peer's speed",
    figure: median(peers[workload], "cpu") / cpu(workload),
    least,
    goal,
  });
  const memory = (workload: WorkloadName, most: number): Target => ({
    workload,
    text: "# MB",
    figure: peak(workload),
    most,
  });
  const recorded = {
    text: `#x the peer's recorded ${RECORDED_TUMOUR_SIMULATOR} s`,
    figure: RECORDED_TUMOUR_SIMULATOR / cpu("spheroid"),
  };
  return [
    versus("border", 50, 100),
    versus("homogeneous", 25, 60),
    versus("dish", 40, 100),
    versus("template", 150, 400),
    { ...versus("spheroid", 1.5, 4), ...!peers.spheroid && recorded },
    memory("border", 300),
    memory("homogeneous", 300),
    memory("surface-large", 1500),
    memory("spheroid-large", 1500),
    memory("steady-large", 300),
    memory("sequenced", 1000),
    { workload: "protocol", text: "#x the time of one mutant", figure: cpu("protocol") / cpu("border"), most: 1.5 },
    { workload: "many-mutants", text: "#x the time of one", figure: cpu("many-mutants") / cpu("one-mutant"), most: 2 },
    {
      workload: "one-dish",
      text: "#x the time of the same trials in dishes of 100",
      figure: cpu("one-dish") / cpu("small-dishes"),
      most: 1.5,
    },
    { workload: "report", text: "drawing adds # s", figure: cpu("report") - cpu("surface"), most: 2 },
    { workload: "report", text: "a page of # MB", figure: median(ours.report, "pageBytes") / 1e6, most: 5 },
    {
      workload: "tiny-larger",
      text: "#x the memory of 100,000",
      figure: peak("tiny-larger") / peak("tiny-large"),
      most: 1.25,
    },
    {
      workload: "two-jobs",
      text: "#x the speed of 1 job, by the clock",
      figure: wall("one-job") / wall("two-jobs"),
      least: 1.7,
    },
    { workload: "validate", text: "# s by the clock", figure: wall("validate"), most: 0.2 },
  ].filter(({ figure }) => !Number.isNaN(figure)) as Target[];
}

export function verdictOf({ text, figure, least, most, goal }: Target): string {
  const met = figure >= (least ?? -Infinity) && figure <= (most ?? Infinity);
  const bound = least === undefined ? `at most ${most}` : `at least ${least}${goal ? `, goal ${goal}` : ""}`;
  return `${text.replace("#", String(Number(figure.toPrecision(3))))} (${bound}${met ? "" : ": MISSED"})`;
}
