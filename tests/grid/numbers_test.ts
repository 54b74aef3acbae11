import { readMutation } from "../../assays/sequencing.ts";
import { atan2, cos, exp, log, logFactorial, sin, tidyTime } from "../../engine/math.ts";
import { type Random, stream } from "../../engine/random.ts";
import { beta, draw, exponential, gamma, normal, poisson } from "../../engine/samplers.ts";
import type { Distribution } from "../../schema/types.ts";
import { Comparisons } from "../../validation/comparison.ts";
import { assert, fc } from "../support.ts";
import { seeded } from "./support.ts";

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const evenly = (max: number) => fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1e9 * max);

function close(ours: number, theirs: number, tolerance: number) {
  assert.ok(Math.abs(ours - theirs) <= tolerance, `${ours} is not ${theirs}`);
}

Deno.test("the portable functions agree with the built-in ones to the last few bits", () => {
  const check = (values: fc.Arbitrary<number>, test: (x: number) => void) =>
    fc.assert(fc.property(values, test), { numRuns: 3000 });
  check(
    fc.oneof(between(5e-324, Number.MAX_VALUE), between(0.5, 2)),
    (x) => close(log(x), Math.log(x), 1e-15 * Math.abs(Math.log(x))),
  );
  check(evenly(708), (x) => close(exp(x), Math.exp(x), 1e-15 * Math.exp(x)));
  check(evenly(30), (x) => close(sin(x), Math.sin(x), 1e-15));
  check(evenly(30), (x) => close(cos(x), Math.cos(x), 1e-15));
  check(evenly(3.14), (angle) => close(atan2(3 * Math.sin(angle), 3 * Math.cos(angle)), angle, 1e-14));
  for (let n = 1, sum = 0; n < 300; n++) close(logFactorial(n), sum += Math.log(n), 1e-14 * sum);
});

Deno.test("the portable functions know their limits", () => {
  assert.deepEqual([0, -1, 1, Infinity, NaN].map(log), [-Infinity, NaN, 0, Infinity, NaN]);
  assert.deepEqual([-1000, 0, 1000, NaN].map(exp), [0, 1, Infinity, NaN]);
  assert.equal(tidyTime(3 * 0.1), 0.3);
});

/** A test of statistical comparisons, which must all pass. */
function testLaws(
  name: string,
  body: (compare: Comparisons, many: (one: (random: Random) => number) => number[]) => void,
) {
  Deno.test(name, () => {
    const compare = new Comparisons();
    const random = seeded();
    body(compare, (one) => Array.from({ length: 40_000 }, () => one(random)));
    assert.deepEqual(compare.verdicts().filter(({ status }) => status !== "pass"), []);
  });
}

function moments(compare: Comparisons, name: string, values: number[], mean: number, variance: number) {
  compare.expectation(`${name}, mean`, values, mean);
  compare.expectation(`${name}, variance`, values.map((value) => (value - mean) ** 2), variance);
}

testLaws("poisson has the right mass function on both sides of its change of method", (compare, many) => {
  for (const mean of [0.05, 0.9, 9.99, 10, 47, 100_000]) {
    // Classes are closed as soon as they hold 2% of the mass.
    const [ends, chances] = [[] as number[], [0]];
    for (let k = 0, left = 1, logMass = -mean; left > 0.02; logMass += Math.log(mean / ++k)) {
      left -= Math.exp(logMass);
      if ((chances[ends.length] += Math.exp(logMass)) < 0.02 || left <= 0.02) continue;
      ends.push(k);
      chances.push(0);
    }
    chances[ends.length] = 1 - chances.slice(0, -1).reduce((a, b) => a + b);
    const counts = chances.map(() => 0);
    const values = many((random) => poisson(random, mean));
    for (const value of values) counts[ends.filter((end) => value > end).length]++;
    compare.frequencies(`poisson ${mean}`, counts, chances);
    moments(compare, `poisson ${mean}`, values, mean, mean);
  }
});

testLaws("exponential, normal, gamma and beta follow their laws", (compare, many) => {
  compare.law("exponential", many(exponential), (x) => 1 - Math.exp(-x));
  compare.law("two normals", many((random) => normal(random) ** 2 + normal(random) ** 2), (x) => 1 - Math.exp(-x / 2));
  compare.law("gamma 2", many((random) => gamma(random, 2)), (x) => 1 - (1 + x) * Math.exp(-x));
  compare.law("arcsine", many((random) => beta(random, 0.5, 0.5)), (x) => 2 / Math.PI * Math.asin(Math.sqrt(x)));
  for (const shape of [0.05, 1, 100_000]) {
    moments(
      compare,
      `gamma ${shape}`,
      many((random) => gamma(random, shape)),
      shape,
      shape,
    );
  }
  for (const [a, b] of [[0.001, 0.002], [2, 5], [30_000, 70_000]]) {
    moments(
      compare,
      `beta ${a}`,
      many((random) => beta(random, a, b)),
      a / (a + b),
      a * b / (a + b) ** 2 / (a + b + 1),
    );
  }
});

testLaws("a scenario's distributions have the mean and deviation that it names", (compare, many) => {
  const cases: [object, number, number][] = [
    [[1, 2, 6], 3, 14 / 3],
    [{ distribution: "exponential", mean: 4, offset: 16 }, 20, 16],
    [{ distribution: "poisson", mean: 4, offset: 1 }, 5, 4],
    [{ distribution: "uniform", min: 2, max: 8, offset: 0 }, 5, 3],
    ...["gamma", "normal", "lognormal"].map((
      distribution,
    ): [object, number, number] => [{ distribution, mean: 10, sd: 3, offset: 1 }, 11, 9]),
  ];
  for (const [given, mean, variance] of cases) {
    moments(compare, JSON.stringify(given), many((random) => draw(random, given as Distribution)), mean, variance);
  }
});

testLaws("reads are binomial or beta-binomial at a Poisson depth, up to 100,000", (compare, many) => {
  for (const depth of [30, 100_000]) {
    for (const overdispersion of [0, 0.05]) {
      const name = `depth ${depth}, overdispersion ${overdispersion}`;
      const read = (random: Random) =>
        readMutation(random, 0.25, { depth, overdispersion, purity: 0.8, min_reads: 0 })!;
      moments(compare, `${name}, depth`, many((random) => read(random)[0]), depth, depth);
      const scores = many((random) => {
        const [total, reads] = read(random);
        return (reads - 0.2 * total) / Math.sqrt(total * 0.2 * 0.8 * (1 + (total - 1) * overdispersion));
      });
      moments(compare, `${name}, reads`, scores, 0, 1);
    }
  }
  const settings = { depth: 100, overdispersion: 0, purity: 1, min_reads: 2 };
  compare.expectation("detection", many((random) => +!readMutation(random, 0.01, settings)), 2 / Math.E);
});

testLaws("neighbouring streams start independently, and a shuffle is uniform", (compare, many) => {
  let index = 0;
  compare.law("streams", many(() => stream({ seed: 1, replicate: 0 }, 1, index++).uniform()), (x) => x);
  const orders = many((random) => {
    const items = [0, 1, 2];
    random.shuffle(items, 3);
    return 3 * items[0] + items[1];
  });
  const counts = [1, 2, 3, 5, 6, 7].map((order) => orders.filter((other) => other === order).length);
  compare.frequencies("shuffle", counts, new Array(6).fill(1 / 6));
});

Deno.test("the comparisons fail on a small shift, a wrong shape and a missing value", () => {
  const random = seeded();
  const [first, second] = [0, 1].map(() => Array.from({ length: 5000 }, () => random.uniform()));
  const compare = new Comparisons();
  compare.samples("shift", first, second.map((x) => x + 0.05));
  compare.samples("missing", first, [...second, NaN]);
  compare.samples("empty", [], second);
  compare.law("shape", first, (x) => x ** 1.2);
  compare.expectation("mean", first, 0.53);
  compare.frequencies("classes", [560, 440], [0.5, 0.5]);
  compare.within("figure", 1, 1.2, 0.1);
  assert.deepEqual(compare.verdicts().filter(({ status }) => status !== "FAIL"), []);
});
