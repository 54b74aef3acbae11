import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  hsl,
} from "npm:culori@4.0.2";
import { GREY, HUES, paletteOf } from "../../output/figures/colours.ts";
import { numberText, percentText, shortened, tickText, widthOf } from "../../output/figures/labels.ts";
import {
  centred,
  clustered,
  mostVariable,
  principalComponents,
  standardised,
} from "../../output/figures/multivariate.ts";
import { bandOf, binsFor, histogram, indices, shareInterval, spread, sum } from "../../output/figures/numbers.ts";
import { FREQUENCY_BINS } from "../../output/figures/histograms.ts";
import { assert, fc } from "../support.ts";

function near(actual: Iterable<number>, expected: number[], tolerance = 1e-9) {
  const values = [...actual];
  const close = values.length === expected.length &&
    values.every((value, i) => Math.abs(value - expected[i]) <= tolerance);
  assert.ok(close, `${values} is not ${expected}`);
}

Deno.test("bandOf interpolates between the sorted values", () => {
  near(Object.values(bandOf([40, 10, 30, 20, 100])), [12, 30, 88]);
  near(Object.values(bandOf([9, 100])), [13.55, 54.5, 95.45]);
  assert.deepEqual(bandOf([7]), { low: 7, median: 7, high: 7 });
  assert.ok(Number.isNaN(bandOf([]).median));
});

Deno.test("shareInterval ends where the score test is just significant", () => {
  for (const [hits, trials] of [[3, 10], [81, 263], [1, 1000]]) {
    const scores = shareInterval(hits, trials).map((p) => (hits / trials - p) / Math.sqrt(p * (1 - p) / trials));
    near(scores, [1.959964, -1.959964]);
  }
  near(shareInterval(0, 20), [0, 0.1611], 1e-4);
});

Deno.test("histogram puts every ratio of reads in the bin that whole-number arithmetic gives", () => {
  for (let depth = 1; depth <= 200; depth++) {
    for (let reads = 0; reads <= depth; reads++) {
      const bin = Math.min(99, Number(100n * BigInt(reads) / BigInt(depth)));
      assert.equal(histogram([reads / depth], FREQUENCY_BINS)[bin], 1);
    }
  }
});

Deno.test("binsFor loses no value, in a legible number of bins", () => {
  const value = fc.oneof(fc.integer({ min: -50, max: 50 }), fc.integer().map((n) => n / 977));
  fc.assert(fc.property(fc.array(value, { minLength: 1 }), (values) => {
    const bins = binsFor(values);
    assert.equal(sum(histogram(values, bins)), values.length);
    assert.ok(bins.count <= 42);
  }));
});

Deno.test("spread keeps both ends and repeats nothing", () => {
  fc.assert(fc.property(fc.integer({ min: 2, max: 500 }), fc.integer({ min: 2, max: 50 }), (length, most) => {
    const kept = spread(indices(length), most);
    assert.deepEqual([kept[0], kept.at(-1), new Set(kept).size], [0, length - 1, Math.min(length, most)]);
  }));
});

Deno.test("principalComponents finds two known directions and their shares", () => {
  // Two uncorrelated signals, with sums of squares 36 and 4, along (0.6, 0.8, 0) and (0, 0, 1).
  const [first, second] = [[3, 3, -3, -3], [1, -1, 1, -1]];
  const rows = [first.map((v) => 5 + 0.6 * v), first.map((v) => 0.8 * v), second.map((v) => v - 2)];
  const components = principalComponents(rows.map((row) => centred(Float64Array.from(row))));
  near(components[0].scores, first);
  near(components[1].scores, second);
  near(components.map(({ share }) => share), [0.9, 0.1]);
});

Deno.test("principalComponents of one gene, or of constant genes, has zeros and no NaN", () => {
  const [only, none] = principalComponents([centred(Float64Array.of(1, 2, 3))]);
  near([...only.scores, only.share, ...none.scores, none.share], [-1, 0, 1, 1, 0, 0, 0, 0]);
  const flat = principalComponents([0.1, 0.7].map((value) => centred(Float64Array.of(value, value, value))));
  near(flat.flatMap(({ scores, share }) => [...scores, share]), [0, 0, 0, 0, 0, 0, 0, 0]);
});

Deno.test("clustered joins by the mean distance, and keeps each cluster in one piece", () => {
  const { order, joins } = clustered([0, 10, 1, 12, 4].map((at) => Float64Array.of(at)));
  near(joins.map(({ distance }) => distance).sort((a, b) => a - b), [1, 2, 3.5, 11 - 5 / 3]);
  for (const cluster of [[0, 2], [1, 3], [0, 2, 4]]) {
    const places = cluster.map((row) => order.indexOf(row));
    assert.equal(Math.max(...places) - Math.min(...places), cluster.length - 1);
  }
  assert.deepEqual(clustered([Float64Array.of(1)]), { order: [0], joins: [] });
  const alike = clustered(indices(4).map(() => Float64Array.of(0, 0)));
  assert.deepEqual(alike.order.toSorted(), [0, 1, 2, 3]);
  const branches = alike.joins.flatMap(({ branches }) => branches.map(({ place }) => place));
  assert.ok(indices(4).every((place) => branches.includes(place)));
});

Deno.test("genes are ranked by variance and scaled by their standard deviation", () => {
  const rows = [[5, 5, 5], [0, 10, 20], [1, 2, 3], [9, 5, 1]].map((row) => centred(Float64Array.from(row)));
  assert.deepEqual(mostVariable(4, (i) => rows[i], 2), [1, 3]);
  near(standardised(rows[1]), [-1, 0, 1]);
  near(standardised(rows[0]), [0, 0, 0]);
});

Deno.test("the first hues stay apart under each kind of colour blindness, and all 40 differ", () => {
  const sights = [
    (colour: string) => colour,
    filterDeficiencyProt(1),
    filterDeficiencyDeuter(1),
    filterDeficiencyTrit(1),
  ];
  const closest = (colours: readonly string[]) =>
    Math.min(
      ...sights.flatMap((see) =>
        colours.flatMap((a, i) => colours.slice(0, i).map((b) => differenceCiede2000()(see(a), see(b))))
      ),
    );
  // A difference of about 2 can just be seen.
  assert.ok(closest(HUES.slice(0, 8)) > 10, `${closest(HUES.slice(0, 8))}`);
  assert.ok(closest(HUES) > 4, `${closest(HUES)}`);
});

Deno.test("paletteOf gives two states one hue, and keeps colours when a mutant is added", () => {
  const { series } = paletteOf(["A", "B+", "B-"], [0, 9, 9]);
  const [plus, minus] = series.slice(1).map(({ colour }) => hsl(colour));
  near([plus.h], [minus.h], 1);
  assert.ok(minus.l > plus.l + 0.2);
  assert.deepEqual(paletteOf(["A", "B+", "B-", "C"], [0, 9, 9, 99]).series.slice(0, 3), series);
});

Deno.test("paletteOf pools the smallest of too many mutants", () => {
  const { series, seriesOf } = paletteOf(indices(45).map((i) => `m${i}`), indices(45));
  assert.deepEqual(series.at(-1), { name: "others (5)", colour: GREY });
  assert.deepEqual(seriesOf.slice(3, 7), [40, 40, 0, 1]);
  assert.equal(new Set(series.map(({ colour }) => colour)).size, 41);
});

Deno.test("numbers and names are written briefly and without misleading", () => {
  assert.deepEqual([1234567, 12.3456, 0.000012344, NaN].map((n) => numberText(n)), [
    "1,234,567",
    "12.35",
    "0.00001234",
    "missing",
  ]);
  assert.deepEqual([0.1 + 0.2, 250000, 2.5e6, 1e-7].map(tickText), ["0.3", "250,000", "2.5M", "1e-7"]);
  assert.deepEqual([0, 1e-6, 0.5, 0.99999, 1].map(percentText), ["0%", "<0.1%", "50%", ">99.9%", "100%"]);
  const short = shortened(`clone ${"x".repeat(90)} 17`, 100);
  assert.ok(widthOf(short) <= 100 && short.startsWith("clone") && short.endsWith("17"));
});
