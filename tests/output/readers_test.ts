/** The programs that users read results with. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulate, Simulation } from "../../mod.ts";
import { assert, execute, lacks, testInFolder } from "../support.ts";

const AWKWARD = ["it's (a), b: c; [d]", "under_score", 'é "x"'];
const SAMPLED = `mutants: { A: { growth: 1, death: 0.1 }, B: { growth: 1 } }
cells: [{ species: A, at: [490, 500] }, { species: B, at: [510, 500] }]
samples:
  - { name: ${JSON.stringify(AWKWARD[0])}, when: 3 }
  - { name: ${AWKWARD[1]}, when: 3.5, cells: 10, remove: true }
  - { name: '${AWKWARD[2]}', cells: 60 }
genome: { founder_mutations: 5, mutations_per_daughter: 3 }
sequencing: { depth: 200, overdispersion: 0.01 }
stop: 7`;

/** Debian's packages belong to its own Python, which need not be the first on the path. */
const PYTHON = "/usr/bin/python3";
const withoutDendroPy = Deno.env.get("CI") !== "true" &&
  await execute(PYTHON, ["-c", "import dendropy"]).then(({ code }) => code !== 0, () => true);

function write(folder: string, simulation: Simulation) {
  for (const [name, bytes] of Object.entries(simulation.getFiles())) writeFileSync(join(folder, name), bytes);
}

/** For each tree, each tip's label and its distance from the start of the root's branch. */
async function readTrees(folder: string): Promise<[string, number][][]> {
  const script = `import dendropy, json, sys, threading
def read():
    trees = dendropy.TreeList.get(path="forest.nwk", schema="newick", rooting="force-rooted")
    for tree in trees: tree.calc_node_root_distances()
    print(json.dumps([[[n.taxon.label, n.root_distance + (t.seed_node.edge.length or 0)] for n in t.leaf_nodes()] for t in trees]))
sys.setrecursionlimit(10**6)
threading.stack_size(2**28)
threading.Thread(target=read).start()`;
  const { stdout, stderr } = await execute(PYTHON, ["-c", script], { cwd: folder });
  assert.equal(stderr, "");
  return JSON.parse(stdout);
}

testInFolder("bcftools reads the VCF, and finds in it the rows of variants.csv", async (folder) => {
  const simulation = simulate(SAMPLED);
  write(folder, simulation);
  const bcftools = async (...args: string[]) => {
    const { stdout, stderr } = await execute("bcftools", args, { cwd: folder });
    assert.equal(stderr, "");
    return stdout.split("\n").slice(0, -1);
  };
  await bcftools("view", "-Ob", "-o", "v.bcf", "variants.vcf");
  await bcftools("index", "v.bcf");
  const variants = simulation.getVariants();
  const id = (variant: typeof variants[0]) => `m${variant.mutationId}_${variant.additionalMutId}`;
  assert.ok(variants.length > 300);
  assert.deepEqual(await bcftools("query", "-l", "v.bcf"), ["tumour", ...AWKWARD]);
  assert.deepEqual((await bcftools("view", "-H", "v.bcf")).length, new Set(variants.map(id)).size);
  const calls = (await bcftools("query", "-f", "[%SAMPLE %ID %DP %AD\n]", "v.bcf")).filter((line) =>
    !line.endsWith(" . .")
  );
  assert.deepEqual(
    calls.sort(),
    variants.map((v) => `${v.sample} ${id(v)} ${v.depth} ${v.depth - v.reads},${v.reads}`).sort(),
  );
  assert.match((await bcftools("view", "-h", "v.bcf")).join(), /Positions and bases are synthetic/);
}, lacks("bcftools"));

testInFolder(
  "DendroPy reads the Newick: a tree for each founder, and each sampled cell a tip at its time",
  async (folder) => {
    const simulation = simulate(SAMPLED);
    write(folder, simulation);
    const trees = await readTrees(folder);
    const expected = new Map(
      simulation.getSamplesInfo().flatMap(({ name, time }) =>
        simulation.getCells({ sample: name }).map(({ id }) => [`${name}.${id}`, time])
      ),
    );
    assert.equal(trees.length, simulation.getSamplesForest().getNodes().filter(({ ancestor }) => !ancestor).length);
    assert.deepEqual(trees.flat().map(([label]) => label).sort(), [...expected.keys()].sort());
    for (const [label, depth] of trees.flat()) assert.ok(Math.abs(depth - expected.get(label)!) < 1e-9, label);
  },
  withoutDendroPy,
);

testInFolder("DendroPy reads a tree of one cell, and one that is thousands of levels deep", async (folder) => {
  write(folder, simulate("{ mutants: { A: { growth: 0 } }, samples: [{ name: s }], stop: 2 }"));
  assert.deepEqual(await readTrees(folder), [[["s.1", 2]]]);
  const deep = simulate(`{ tissue: { width: 1, height: 1, growth: homogeneous }, mutants: { A: { growth: 1 } },
    samples: [{ name: s }], stop: divisions >= 12000 }`);
  write(folder, deep);
  assert.equal(deep.getSamplesForest().getNodes().length, 12_001);
  const [[[label, depth]]] = await readTrees(folder);
  assert.equal(label, "s.12001");
  assert.ok(Math.abs(depth - deep.getClock()) < 1e-6);
}, withoutDendroPy);

Deno.test("Newick of a cell that is sampled twice and then divides", () => {
  const simulation = new Simulation().addMutant("A", { growth: 0 }).addMutant("B", { growth: 0 }).placeCell("A", [
    5,
    5,
  ]);
  for (const time of [1, 3]) simulation.runUpToTime(time), simulation.sampleCells(`t${time}`, { remove: false });
  simulation.runUpToTime(7);
  simulation.mutateProgeny([5, 5], "B").runUpToTime(15);
  assert.equal(
    simulation.sampleCells("end").getSamplesForest().toNewick(),
    "(t1.1:0,(t3.1:0,(end.2:8,end.3:8)1:4):2):1;\n",
  );
});
