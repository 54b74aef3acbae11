import { MODELS } from "../models.ts";
import { assert, finish, start } from "../support.ts";

const YULE = "tissue: { growth: homogeneous }\nmutants: { A: { growth: 1 }, B: { growth: 0 } }\n";
const BASES = {
  lattice: YULE,
  "off-lattice": "model: off-lattice\ntissue: { n_g: 6 }\nmutants: { A: { cycle: 5 }, B: {} }\n",
  generations: "model: generations\nmutants: { A: { division: 0.5 }, B: { division: 0 } }\n",
};

function ending(scenario: string) {
  const { run: { stopped, model, population: { census } } } = finish(scenario);
  return { reason: stopped, time: model.time, ...census.total };
}

const logOf = (scenario: string) =>
  finish(scenario).interventions.map(({ time, event, name }) => `${time} ${event} ${name ?? ""}`.trim());

Deno.test("each kind of moment stops a lattice run exactly, with its reason", () => {
  const cases = [
    ["2.5", { reason: "time", time: 2.5 }],
    ["{ size: 30 }", { reason: "size", cells: 30 }],
    ["{ size: { B: 5, A: 7 } }", { reason: "size", cells: 7 }],
    ["{ events: { A: { divisions: 11 } } }", { reason: "events", divisions: 11 }],
    ["cells(A) * 2 > 17 and not deaths > 0", { reason: "formula", cells: 9 }],
    ["time >= 1 + 0.75", { reason: "formula", time: 1.75 }],
    ["time > 2", { time: 2 }],
    ["time == 2", { time: 2 }],
    ["3 <= time and cells >= 1", { time: 3 }],
    ["{ time: 100, size: 4 }", { reason: "size", cells: 4 }],
    ["{ size: 1 }", { time: 0, divisions: 0 }],
    ["{ after: d, delay: 0.5 }\ndrugs: [{ name: d, start: 1, scale: { growth: 2 } }]", { reason: "after", time: 1.5 }],
  ] as const;
  for (const [stop, expected] of cases) {
    const actual = ending(`${YULE}stop: ${stop}`);
    assert.deepEqual(actual, { ...actual, ...expected }, stop);
  }
});

Deno.test("a threshold of time that moves with the cells is still met exactly", () => {
  const { time, cells } = ending(`${YULE.replace("growth: 1", "growth: 0.5")}stop: time >= 10 / cells`);
  const lastBirth = Math.max(...finish(`${YULE.replace("growth: 1", "growth: 0.5")}stop: ${time}`).cells.birthTime);
  assert.equal(time, Math.max(10 / cells, lastBirth));
});

for (const [model, base] of Object.entries(BASES)) {
  Deno.test(`${model}: every kind of moment works in every place`, () => {
    const anchor = "{ name: anchor, when: 2, cells: 1 }";
    for (
      const moment of [
        "3",
        "{ size: 5 }",
        "{ events: { A: { divisions: 4 } } }",
        "cells + divisions >= 9",
        "{ after: anchor, delay: 1 }",
      ]
    ) {
      const { time } = ending(`${base}samples: [${anchor}]\nstop: ${moment}`);
      const places = {
        sample: `samples: [${anchor}, { name: x, when: ${moment} }]`,
        mutation: `samples: [${anchor}]\nmutations: [{ name: x, from: A, to: B, when: ${moment} }]`,
        drug_start: `samples: [${anchor}]\ndrugs: [{ name: x, start: ${moment}, scale: { death: 1 } }]`,
        drug_end: `samples: [${anchor}]\ndrugs: [{ name: x, end: ${moment}, scale: { death: 1 } }]`,
        placement: `samples: [${anchor}]\ncells: [{ species: A, ${
          model === "off-lattice" ? "at: [0, 0]" : "count: 1"
        } }, { species: B, at: [90, 90], when: ${moment} }]`,
      };
      for (const [event, entry] of Object.entries(places)) {
        const log = logOf(`${base}${entry}\nstop: ${Math.ceil(time) + 1}`);
        assert.ok(
          log.includes(`${time} ${event}${event === "placement" ? "" : " x"}`),
          `${moment} in ${event}: ${log}`,
        );
      }
    }
  });

  Deno.test(`${model}: what falls at one instant happens in the documented order`, () => {
    const result = finish(`${base}
mutations: [{ name: m, from: A, to: B, when: 4 }]
cells: [{ species: A, ${model === "off-lattice" ? "at: [0, 0]" : "count: 1"} }, { species: B, at: [90, 90], when: 4 }]
drugs: [{ name: late, start: 4, scale: { death: 1 } }, { name: early, end: 4, scale: { death: 1 } }]
samples: [{ name: then, when: { after: m } }, { name: s, when: 4 }]
stop: 4`);
    const events = result.interventions.filter(({ time }) => time === 4).map(({ event, name }) => name ?? event);
    assert.deepEqual(events, ["s", "early", "late", "placement", "m", "then"]);
  });
}

Deno.test("a run ends by extinction only if no cell is due, and stalls or gives up with its reason", () => {
  const cure = `${YULE}drugs: [{ name: d, targets: [A], set: { growth: 0, death: 9 } }]\nstop: 50\n`;
  assert.equal(ending(cure).reason, "extinction");
  const revived = ending(`${cure}cells: [{ species: A, count: 1 }, { species: B, count: 2, when: 40 }]`);
  assert.deepEqual([revived.reason, revived.cells], ["time", 2]);
  const full = "mutants: { A: { growth: 1 } }\nstop: deaths > 0\n";
  assert.equal(ending(`${full}tissue: { width: 4, height: 4, growth: surface }`).reason, "stalled");
  const endless = `${full}tissue: { width: 4, height: 4, growth: homogeneous }\n`;
  assert.deepEqual(
    [ending(`${endless}limits: { time: 9 }`).time, ending(`${endless}limits: { events: 99 }`).divisions],
    [9, 99],
  );
  const { run, warnings } = finish(`${endless}limits: { cells: 5 }`);
  assert.equal(run.stopped, "limit");
  assert.match(warnings.join(), /limits.cells at 5/);
});

for (const [name, scenario] of Object.entries(MODELS)) {
  Deno.test(`${name}: the digest depends on the seed and the replicate, and not on what is recorded or assayed`, () => {
    const { digest } = finish(scenario);
    const bare = scenario.replace(/^expression:\n( .*\n)+/m, "").replace(
      "record: { frames: 10 }",
      "record: { every: 3 }",
    );
    assert.equal(finish(`${bare}sequencing: { depth: 5 }`).digest, digest);
    assert.equal(finish(scenario, { countsOnly: true }).digest, digest);
    assert.equal(finish(scenario.replace(/^genome.*\n/m, "")).digest === digest, name !== "generations");
    assert.equal(
      new Set([digest, finish(`${scenario}seed: 2`).digest, finish(scenario, { replicate: 1 }).digest]).size,
      3,
    );
  });
}

Deno.test("a record holds the true counts at its time", () => {
  const { run } = finish(`${YULE}stop: 4\nrecord: { every: 0.1 }`);
  const times: number[] = [];
  run.recorder.history.each(4, run.population.census, (time, species, cells) => {
    if (species === 0) times.push(time), assert.equal(cells, ending(`${YULE}stop: ${time}`).cells);
  });
  assert.deepEqual(times, Array.from({ length: 41 }, (_, i) => i / 10));
});

Deno.test("any other use of time is tested at events only, wherever the run stops on the way", () => {
  const scenario = `${YULE}mutations: [{ from: A, to: B, when: 2 * time >= 1 }]\nstop: 4`;
  const paused = start(scenario);
  for (const stop of [0.5, 0.51, undefined]) paused.aimAt(stop), paused.advance();
  assert.deepEqual(paused.journal.interventions, finish(scenario).interventions);
  assert.ok(paused.journal.interventions[1].time > 0.51);
});

Deno.test("an entry whose moment never came is a warning, and so is scaling a rate of 0", () => {
  const { warnings } = finish(`${YULE}stop: 1
cells: [{ species: A, count: 1 }, { species: B, count: 1, when: 5 }]
mutations: [{ from: A, to: B, when: 5 }, { from: A, to: B, per_division: 0 }]
drugs: [{ name: late, start: 5, set: { death: 1 } }, { name: idle, scale: { death: 9, growth: 2 } }]`);
  assert.deepEqual(warnings.map((warning) => warning.replace(": the run ended before its moment came", "")), [
    'the drug "idle" scales a death rate of 0, which does nothing; use set instead',
    "cells[1] was not placed",
    'the mutation from "A" to "B" did not happen',
    'the drug "late" was not given',
  ]);
});
