import {
  type CustomModel,
  Formula,
  parseScenario,
  RunError,
  ScenarioError,
  simulate,
  Simulation,
  variable,
} from "../../mod.ts";
import { MODELS } from "../models.ts";
import { assert } from "../support.ts";

Deno.test("calls by hand give the digest of the scenario that says the same", () => {
  const declared = simulate(`seed: 4
tissue: { death_activation: 20 }
mutants: { A: { growth: 0.5, death: 0.1 }, B+: { growth: 0.4, switch: 0.1 }, B-: { growth: 0.2, switch: 0.1 } }
cells: [{ species: A, at: [500, 500] }]
mutations: [{ from: A, to: B, when: 12 }]
drugs: [{ name: d, targets: [A], start: 18, set: { death: 0.7 } }]
stop: 22`);
  const byHand = new Simulation({ seed: 4 }).setDeathActivationLevel(20).addMutant("A", { growth: 0.5, death: 0.1 })
    .placeCell("A", [500, 500]);
  byHand.runUpToSize("A", 5);
  byHand.addMutant("B", { "+": { growth: 0.4, switch: 0.1 }, "-": { growth: 0.2, switch: 0.1 } }).scheduleMutation(
    "A",
    "B",
    12,
  );
  byHand.runUpToTime(18);
  byHand.updateRates("A", { death: 0.7 }).runUntil(variable("time").ge(22));
  assert.ok(declared.evaluate("cells(B)") > 0);
  assert.equal(byHand.getDigest(), declared.getDigest());
  assert.deepEqual(byHand.getLineageGraph(), declared.getLineageGraph());
  assert.deepEqual(byHand.getCountHistory().filter(({ time }) => Number.isInteger(time)), declared.getCountHistory());
});

for (const [name, scenario] of Object.entries(MODELS)) {
  Deno.test(`${name}: running in steps, and reading in between, changes nothing`, () => {
    const whole = simulate(scenario);
    const stepped = Simulation.from(scenario);
    for (const time of [0, 1, 2, 5, 6]) {
      stepped.runUpToTime(time);
      stepped.getFiles();
    }
    stepped.run();
    assert.deepEqual(stepped.getFiles(), whole.getFiles());
  });
}

Deno.test("the samples of the end stay as they were when the tissue is changed afterwards", () => {
  const simulation = simulate(MODELS.lattice);
  const final = simulation.getCells({ sample: "final" });
  simulation.sampleCells("more", { cells: 20 }).runUpToTime(25);
  assert.deepEqual(simulation.getCells({ sample: "final" }), final);
  assert.deepEqual(simulation.getSamplesInfo().map(({ name }) => name), ["early", "final", "more"]);
});

Deno.test("a mistaken call says what is wrong, and changes nothing", () => {
  const simulation = simulate(
    "{ tissue: { width: 50, height: 50 }, mutants: { A: { growth: 1 }, B+: { growth: 0 }, B-: { growth: 0 } }, stop: { size: 30 } }",
  );
  simulation.sampleCells("s", { remove: false });
  const before = simulation.save();
  // deno-lint-ignore no-explicit-any -- the calls are wrong on purpose
  const loose = simulation as any;
  const calls: [string, unknown[], RegExp][] = [
    ["addMutant", ["A", { growth: 1 }], /already a mutant named "A"/],
    ["addMutant", ["C", { growth: -1 }], /mutants.C.growth/],
    ["addMutant", ["C", { "+": { growth: 1 } }], /no other state/],
    ["addMutant", ["__proto__", { growth: 1 }], /__proto__/],
    ["addMutant", ["C", { cycle: 20 }], /cycle/],
    ["updateRates", ["B", { growth: 1 }], /two states/],
    ["updateRates", ["A", { grwth: 1 }], /did you mean "growth"/],
    ["updateRates", ["A", { growth: NaN }], /growth/],
    ["placeCell", ["A", [25, 25]], /already taken/],
    ["placeCell", ["A", [50, 0]], /outside the tissue/],
    ["placeCell", ["A", 3, 4], /placeCell.at/],
    ["placeCell", ["A"], /placeCell.at/],
    ["getCell", [[0, 0]], /no cell at \[0, 0\]/],
    ["getCells", [{ mutants: ["a"] }], /did you mean "A"/],
    ["getCells", [{ sample: "t" }], /no sample is named "t"/],
    ["chooseCellIn", ["B"], /no border cell of "B"/],
    ["mutateProgeny", [[25, 25], "A"], /already of "A"/],
    ["scheduleMutation", ["A", "Z", 3], /no mutant is named "Z"/],
    ["addDrug", [{ name: "s", set: { death: 1 } }], /already the name of/],
    ["sampleCells", ["s"], /already the name of/],
    ["searchSample", [{ B: 1 }, [5, 5]], /found 0 of 1 tiles/],
    ["runUntil", ["cells"], /a condition is needed/],
    ["runUpToSize", ["A", 2501], /cannot hold/],
    ["runUpToTime", [], /stop/],
    ["runUpToEvent", ["growth", "A", 1], /divisions/],
    ["setGrowthMode", ["edge"], /border/],
    ["getFrame", [], /needs the off-lattice model/],
    ["getExpression", [], /has no expression/],
    ["evaluate", ["mean(cells)"], /mean/],
  ];
  for (const [method, args, message] of calls) {
    assert.throws(() => loose[method](...args), (error) => {
      assert.ok(error instanceof ScenarioError || error instanceof RunError, `${method}: ${error}`);
      assert.match(error.message, message);
      return true;
    }, method);
    assert.deepEqual(simulation.save(), before, method);
  }
  assert.throws(() => new Simulation().run(), /has no scenario/);
  assert.throws(() => new Simulation({ tisue: {} } as object), /did you mean "tissue"/);
  assert.throws(() => simulate("{ mutants: { A: { growth: 1 } }, stop: 1, sweep: { seed: [1, 2] } }"), /settingsOf/);
});

Deno.test("what the getters and parseScenario return can be changed without harm", () => {
  const scenario = parseScenario(MODELS.lattice);
  const simulation = simulate(scenario);
  const before = simulation.save();
  scenario.drugs[0].duration = 9;
  simulation.getParameters().drugs[0].duration = 9;
  simulation.getRates("A").growth = simulation.getSpecies()[0].rates.growth = 9;
  simulation.getInterventions()[0].time = simulation.getSamplesInfo()[0].region![0][0] = 9;
  simulation.getWarnings().push("x");
  assert.deepEqual(simulation.save(), before);
});

Deno.test("a built formula keeps the order of its calls", () => {
  const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 10 } }");
  const cells = variable("cells");
  assert.equal(simulation.evaluate(cells.minus(cells.minus(4)).times(-2).over(cells.over(5))), -4);
  assert.equal(simulation.evaluate(cells.gt(0).or(cells.lt(0)).and(cells.eq(10).not())), 0);
  assert.equal(simulation.evaluate(new Formula("1 + 1").times(3)), 6);
  assert.deepEqual([cells.le(10), cells.ne(10), cells.plus(1).ge(11)].map((formula) => simulation.evaluate(formula)), [
    1,
    0,
    1,
  ]);
});

Deno.test("a frame gives the state that a run stopped at its time has", () => {
  const whole = simulate(MODELS["off-lattice"].replace("frames: 10", "frames: 2"));
  const stopped = Simulation.from(MODELS["off-lattice"]);
  stopped.runUpToTime(12);
  const [frame, now] = [whole.getFrame(13.9), stopped.getFrame()];
  assert.deepEqual(frame.getCells(), now.getCells());
  assert.deepEqual([frame.time, frame.getNumberOfCells(), frame.getDensity()], [
    12,
    stopped.evaluate("cells"),
    stopped.evaluate("density"),
  ]);
  const [a, b] = frame.getCells().filter(({ phase }) => phase === "I");
  const getters = [
    "getCoordinates",
    "getRadius",
    "getAxisLength",
    "getAxisAngle",
    "getCycleLength",
    "getCellPhase",
    "getCellType",
    "getTrialAcceptRate",
  ] as const;
  assert.deepEqual(getters.map((getter) => frame[getter](a.track!)), [
    a.position,
    a.radius,
    a.axis,
    a.angle,
    a.cycle,
    "I",
    a.species,
    a.acceptRate,
  ]);
  const gap = Math.hypot(a.position[0] - b.position[0], a.position[1] - b.position[1]) - a.radius! - b.radius!;
  assert.ok(Math.abs(frame.getCellDistance(a.track!, b.track!)! - gap) < 1e-9);
  assert.ok(frame.getCoverage() >= frame.getDensity() - 1e-9 && frame.getLocalDensity(a.track!, 100)! > 0);
  assert.equal(frame.getRadius(9999), undefined);
  assert.throws(() => whole.getFrame(99), /outside the run/);
  assert.throws(
    () => simulate("{ model: off-lattice, mutants: { A: {} }, stop: 30 }").getFrame(7.3),
    /set record.frames/,
  );
});

Deno.test("expression measured from frames afterwards equals expression planned before the run", () => {
  const planned = simulate(MODELS["off-lattice"]);
  const unplanned = simulate(
    MODELS["off-lattice"].replace(/^expression:\n( .*\n)+/m, "").replace("frames: 10", "frames: 5"),
  );
  const { expression } = planned.getParameters();
  assert.deepEqual(unplanned.getExpression(expression), planned.getExpression());
  assert.throws(() => unplanned.getExpression({ ...expression!, every: 2 }), /no frame was stored at time 2/);
});

Deno.test("a custom model gets drugs, mutations, samples and snapshots", () => {
  const model: CustomModel = {
    rates: { split: 0, loss: 0 },
    step({ cells, random, divide, kill }) {
      for (const cell of cells) {
        if (random.uniform() < cell.rates.loss) kill(cell);
        else if (random.uniform() < cell.rates.split) divide(cell, [cell.position[0] + random.uniform(), 0]);
      }
    },
  };
  const simulation = new Simulation({ model }).addMutant("A", { split: 1 }).addMutant("B", {}).seedCells(1, "A");
  simulation.scheduleMutation("A", "B", 2).addDrug({ name: "d", targets: ["A"], start: 5, set: { loss: 1 } })
    .runUpToTime(4);
  assert.deepEqual(simulation.getCounts().map(({ cells }) => cells), [12, 1]);
  assert.equal(simulation.sampleCells("s", { remove: false }).getSamplesForest().getCoalescentCells()[0].cellId, 1);
  assert.throws(() => Simulation.restore(simulation.save()), /give the model again/);
  assert.throws(
    () => Simulation.restore(simulation.save(), { model: { ...model, stepsPerUnit: 10 } }),
    /same stepsPerUnit/,
  );
  const faulty = (step: CustomModel["step"]) =>
    new Simulation({ model: { rates: {}, step } }).addMutant("A", {}).seedCells(1, "A").runUpToTime(1);
  assert.throws(() => faulty(async () => {}), /async/);
  assert.throws(() => faulty(({ cells, divide }) => divide(cells[0], [1])), /two finite numbers/);
  const copy = Simulation.restore(simulation.save(), { model });
  for (const one of [simulation, copy]) one.runUpToTime(9);
  assert.deepEqual(copy.getCounts().map(({ cells }) => cells), [0, 1]);
  assert.equal(copy.getDigest(), simulation.getDigest());
});

Deno.test("a stop on the way has its reason, but is not the scenario's end", () => {
  const simulation = Simulation.from(
    "{ mutants: { A: { growth: 1 } }, samples: [{ name: end }], stop: 2, expect: [mean(cells) < 0] }",
  );
  simulation.runUpToTime(3);
  for (const one of [simulation, Simulation.restore(simulation.save())]) {
    assert.equal(JSON.parse(new TextDecoder().decode(one.getFiles()["summary.json"])).stop.reason, "time");
    assert.deepEqual(one.getSamplesInfo(), []);
  }
  assert.throws(() => simulation.run(), /stop at time 2 is past/);
  assert.deepEqual(simulation.getExpectations().map(({ holds }) => holds), [false]);
});
