import * as figures from "../../library/figures.ts";
import { ScenarioError, simulate, Simulation } from "../../mod.ts";
import { assert } from "../support.ts";
import { dish, hasHoles, RELAPSE, report, wordsOf } from "./support.ts";

const { plotCells, plotCounts, plotForest, plotTissue, plotVariants } = figures;

Deno.test("the library draws the very figures of the report", async () => {
  const cases: [string, Record<string, (simulation: Simulation) => Promise<figures.Figure>>][] = [
    [RELAPSE, {
      tissue: plotTissue,
      counts_log: (simulation) => plotCounts(simulation, { log: true }),
      firings: figures.plotFirings,
      state: figures.plotState,
      shares: figures.plotShares,
      muller: figures.plotMuller,
      forest: plotForest,
      vaf_1_core: (simulation) => plotVariants(simulation, { sample: "core" }),
    }],
    [dish("bulk-rna-seq"), {
      tissue_phase: plotCells,
      density: figures.plotDensity,
      cycles: figures.plotCycles,
      pathways: figures.plotPathways,
      heat_map: figures.plotHeatMap,
    }],
    [dish("single-cell"), { pca: figures.plotPca }],
  ];
  for (const [scenario, plots] of cases) {
    const [simulation, { files }] = [simulate(scenario), await report(scenario)];
    for (const [name, plot] of Object.entries(plots)) {
      assert.ok((await plot(simulation)).svg === files.get(`figures/${name}.svg`), name);
    }
  }
});

Deno.test("plotTissue at a time is the tissue of a run that stopped then", async () => {
  const stopped = Simulation.from(RELAPSE);
  stopped.runUpToTime(8);
  assert.ok((await plotTissue(simulate(RELAPSE), { time: 8.5 })).svg === (await plotTissue(stopped)).svg);
});

Deno.test("plotTissue before a sample has the cells that it cut out", async () => {
  const simulation = simulate("{ mutants: { A: { growth: 1 } }, stop: { size: 300 } }");
  const whole = await plotTissue(simulation);
  simulation.sampleCells("core", { around: [500, 500], cells: 40 });
  assert.ok((await plotTissue(simulation, { before: "core", samples: false })).svg === whole.svg);
  assert.ok((await plotTissue(simulation, { samples: false })).svg !== whole.svg);
});

Deno.test("plotForest names the sticks and marks the common ancestors", async () => {
  const simulation = simulate(`
    mutants: { A: { growth: 1 }, B: { growth: 2 } }
    mutations: [{ from: A, to: B, when: cells >= 10, cell: border }]
    samples: [{ name: all }]
    stop: { size: 60 }`);
  const [stick] = simulation.getSamplesForest().getSticks();
  const words = wordsOf((await plotForest(simulation, { sticks: true, ancestors: true })).svg);
  assert.ok(words.includes(`cell ${stick[0]} to ${stick.at(-1)}`) && words.includes("common ancestor"));
});

Deno.test("a figure shows itself in Jupyter, and gives PNG and PDF", async () => {
  const figure = await plotCounts(simulate(RELAPSE));
  assert.equal(Reflect.get(figure, Symbol.for("Jupyter.display"))()["image/svg+xml"], figure.svg);
  const start = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(1, 4));
  assert.deepEqual([start(await figure.png()), start(await figure.pdf())], ["PNG", "PDF"]);
});

Deno.test("an empty simulation and a custom model can be drawn", async () => {
  const custom = new Simulation({ model: { rates: { speed: 1 }, step: () => {} } });
  custom.addMutant("A", { speed: 1 }).placeCell("A", [3, 4]).runUpToTime(2);
  for (const simulation of [new Simulation().addMutant("A", { growth: 1 }), custom]) {
    for (
      const plot of [
        plotTissue,
        plotCounts,
        figures.plotState,
        figures.plotFirings,
        figures.plotShares,
        figures.plotMuller,
      ]
    ) {
      assert.ok(!hasHoles((await plot(simulation)).svg), plot.name);
    }
  }
});

Deno.test("a figure that cannot be drawn says why", async () => {
  const simulation = simulate(RELAPSE);
  const refusals: [() => Promise<unknown>, RegExp][] = [
    [() => plotTissue(simulation, { time: 16 }), /outside the run/],
    [() => plotTissue(simulation, { tine: 3 } as object), /time/],
    [() => plotTissue(simulation, { time: 3, before: "core" }), /give one of them/],
    [() => plotTissue(simulation, { before: "core" }), /not kept/],
    [() => plotTissue(simulation, { slice: { z: 0 } }), /no slices/],
    [() => plotCells(simulation), /needs the off-lattice model/],
    [() => plotForest(simulation, { highlight: "cor" }), /did you mean "core"/],
    [() => plotForest(new Simulation()), /no cell has been sampled/],
    [() => plotCounts(new Simulation()), /nothing to draw/],
    [() => plotVariants(simulation, { sample: "none" }), /no sample is named/],
    [() => figures.plotPca(simulate(dish("microarray"))), /use plotHeatMap/],
    [() => figures.plotHeatMap(simulate(dish("single-cell"))), /use plotPca/],
    [() => figures.plotPathways(simulation), /no expression/],
  ];
  for (const [plot, reason] of refusals) {
    await assert.rejects(plot, (error) => error instanceof ScenarioError && reason.test(error.message));
  }
});
