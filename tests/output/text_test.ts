import { field, readRow, writeRow } from "../../output/csv.ts";
import { safeName } from "../../output/scenario_files.ts";
import { bytesOf, type Content } from "../../output/writer.ts";
import { assert, fc } from "../support.ts";

const textOf = (content: Content) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesOf(content));
const names = fc.string({ unit: fc.constantFrom(..."=+-@'\", ;aé1😀") });

Deno.test("Writer writes each number so that it reads back the same, across its buffer's end", () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.nat(),
    fc.nat(1000),
  );
  const values = [0, 9, 10, 99, 100, 1e9, 2 ** 31 - 1, 2 ** 31, -1, ...fc.sample(numbers, 30_000)];
  assert.equal(textOf((out) => values.forEach((value) => out.number(value).byte(32))), `${values.join(" ")} `);
  assert.equal(textOf((out) => writeRow(out, [NaN, Infinity, -Infinity, undefined, 0])), ",Inf,-Inf,,0\n");
});

Deno.test("Writer keeps text of any length and script", () => {
  const piece = fc.tuple(fc.string({ unit: "grapheme" }), fc.nat(9000)).map(([text, times]) => text.repeat(times));
  fc.assert(
    fc.property(
      fc.array(piece),
      (pieces) => textOf((out) => pieces.forEach((text) => out.text(text))) === pieces.join(""),
    ),
    { numRuns: 30 },
  );
});

Deno.test("a row of any names reads back as it was written", () => {
  fc.assert(
    fc.property(fc.array(names, { minLength: 2 }), (row) => {
      assert.deepEqual(readRow(textOf((out) => writeRow(out, row)).slice(0, -1)), row);
    }),
    { numRuns: 2000 },
  );
});

Deno.test("no field starts a spreadsheet formula, but an epistate stays plain", () => {
  fc.assert(fc.property(names, (name) => !/^"? *(=|@|[+-].)/.test(field(name))), { numRuns: 2000 });
  assert.deepEqual(["+", "-", "B+", "-5 mg", "a\nb"].map(field), ["+", "-", "B+", "'-5 mg", "a b"]);
});

Deno.test("safeName is one ordinary file name", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(..."./\\:*-a é\0"), maxLength: 100 }),
      (text) => /^(?![.-])[^/\\:*\0]+(?<![. ])$/.test(safeName(text)),
    ),
    { numRuns: 2000 },
  );
  assert.deepEqual(["Glioblastome 2", "..", "nul"].map(safeName), ["Glioblastome 2", "__", "nul_"]);
});
