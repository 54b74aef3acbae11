import { runReport } from "../../output/report/run_report.ts";
import { summariseRun } from "../../output/summary.ts";
import { finish } from "../support.ts";

export const ABOUT = { scenarioText: "stop: 1", command: "clonefield run scenario.yaml", format: "svg" } as const;

export async function report(scenario: string | object) {
  const result = finish(scenario);
  const files = await runReport(result, { ...ABOUT, summary: summariseRun(result) });
  return { result, files, page: files.get("report.html") as string };
}

/** The names of the figures, without folder and extension. */
export function figureNames(files: Map<string, unknown>) {
  return [...files.keys()].flatMap((path) => /^figures\/(.*)\.svg$/.exec(path)?.[1] ?? []).sort();
}

/** The words of a figure, unescaped and joined by spaces. */
export function wordsOf(svg: unknown) {
  const texts = [...String(svg).matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);
  return texts.join(" ").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(+code));
}

/** A number that failed to be worked out shows as one of these. Embedded data may spell anything. */
export function hasHoles(text: unknown) {
  return /NaN|undefined|Infinity|\[object|⚠/.test(
    String(text).replace(/<script[^]*?<\/script>|base64,[^"]*/g, ""),
  );
}

export const RELAPSE = `
name: small relapse
tissue: { width: 200, height: 200 }
mutants:
  A: { growth: 1 }
  B+: { growth: 1.2, switch: 0.2 }
  B-: { growth: 1, switch: 0.3 }
cells: [{ count: 12, mix: { A: 0.5, B+: 0.25, B-: 0.25 } }]
mutations: [{ name: resistance, from: A, to: B, when: cells >= 50, cell: border }]
drugs: [{ name: chemo, targets: [A], start: 10, duration: 2, set: { death: 1 } }]
samples: [{ name: core, region: [[95, 95], [105, 105]], when: 9, cells: 20 }, { name: late, cells: 30 }]
sequencing: { depth: 80 }
record: { frames: 2 }
stop: 15
expect: [cells > 0, cells < 0]
`;

export function dish(assay: string) {
  return `
model: off-lattice
mutants: { B: { cycle: [10, 12] }, C: { cycle: 20 } }
cells: [{ count: 20, mix: { B: 0.5, C: 0.5 } }]
record: { frames: 6 }
stop: 18
expression:
  assay: ${assay}
  every: 6
  cells: 20
  pathways:
    type: { genes: [K1, K2, K3], activity: is(B), min: 1, max: 60 }
    contact: { genes: [C1, C2], activity: local_density(3.3), min: 2, max: 10 }
`;
}
