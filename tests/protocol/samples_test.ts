import { simulate } from "../../mod.ts";
import { assert } from "../support.ts";

const BASES = {
  lattice: "tissue: { width: 60, height: 60 }\nmutants: { A: { growth: 0 } }\ncells: [{ species: A, count: 400 }]",
  "3D":
    "tissue: { width: 60, height: 60, depth: 60 }\nmutants: { A: { growth: 0 } }\ncells: [{ species: A, count: 400 }]",
  "off-lattice":
    "model: off-lattice\ntissue: { density: 0.3 }\nmutants: { A: {} }\ncells: [{ species: A, count: 400 }]",
  generations:
    "model: generations\ntissue: { width: 60, height: 60 }\nmutants: { A: { division: 0 } }\ncells: [{ species: A, count: 400 }]",
};

for (const [name, base] of Object.entries(BASES)) {
  const centre = name === "off-lattice" ? [0, 0] : name === "3D" ? [30, 30, 30] : [30, 30];
  const shifted = (by: number) => centre.map((at) => at + by);
  const sampled = (entry: object, stop = 0) =>
    simulate(`${base}\nsamples: [${JSON.stringify({ name: "s", ...entry })}]\nstop: ${stop}`);
  const ids = (cells: { id: number }[]) => cells.map(({ id }) => id).sort((a, b) => a - b);

  Deno.test(`${name}: a region takes the cells within both corners, and cells caps the number`, () => {
    const simulation = sampled({ region: [shifted(5), shifted(-2)] });
    const inside = simulation.getCells().filter(({ position }) =>
      position.every((at, axis) => at >= centre[axis] - 2 && at <= centre[axis] + 5)
    );
    assert.ok(inside.length > 2);
    assert.deepEqual(ids(simulation.getCells({ sample: "s" })), ids(inside));
    const [capped] = sampled({ region: [shifted(5), shifted(-2)], cells: 2 }).getSamplesInfo();
    assert.deepEqual([capped.cells, capped.available], [2, inside.length]);
  });

  Deno.test(`${name}: around takes the nearest cells, or in generations a square`, () => {
    const simulation = sampled({ around: centre, fraction: 0.07 });
    const distance = ({ position }: { position: number[] }) => {
      const offsets = position.map((at, axis) => Math.abs(at - centre[axis]));
      return name === "generations" ? Math.max(...offsets) : Math.hypot(...offsets);
    };
    const taken = simulation.getCells({ sample: "s" });
    assert.equal(taken.length, 28);
    assert.ok(Math.max(...taken.map(distance)) <= simulation.getCells().map(distance).sort((a, b) => a - b)[28] + 1e-9);
  });

  Deno.test(`${name}: a search gives tiles that hold enough and share no cell`, () => {
    const size = centre.map(() => name === "off-lattice" ? 20 : 4);
    const simulation = sampled({ search: { size, min: { A: 10 }, count: 3 } });
    const tiles = simulation.getSamplesInfo().map(({ name }) => ids(simulation.getCells({ sample: name })));
    assert.deepEqual(simulation.getSamplesInfo().map(({ name }) => name), ["s_1", "s_2", "s_3"]);
    assert.ok(tiles.every(({ length }) => length >= 10));
    assert.equal(new Set(tiles.flat()).size, tiles.flat().length);
  });

  Deno.test(`${name}: only a sample in mid-run removes cells, and that is no death`, () => {
    assert.equal(sampled({ cells: 50, remove: true }).evaluate("cells"), 400);
    const cut = sampled({ cells: 50, remove: true, when: 0 });
    assert.deepEqual([cut.evaluate("cells"), cut.evaluate("deaths"), cut.getCells().length], [350, 0, 350]);
  });

  Deno.test(`${name}: an empty sample, a vain search and a moment that never came are warnings`, () => {
    const far = name === "off-lattice" ? 500 : 28;
    assert.match(sampled({ region: [shifted(far), shifted(far + 1)] }).getWarnings()[0], /"s" is empty/);
    assert.match(
      sampled({ search: { size: centre.map(() => 4), min: { A: 16 } }, when: "cells > 500" }).getWarnings()[0],
      /was not taken/,
    );
    assert.match(sampled({ around: shifted(far), cells: 2 }).getWarnings()[0], /centred outside the tumour/);
    const vain = sampled({ search: { size: centre.map(() => 30), min: { A: 401 } } });
    assert.match(vain.getWarnings()[0], /found no tile/);
    assert.ok("samples.csv" in vain.getFiles());
  });
}
