/** Files as editors, spreadsheets and R save them give the clean file's result. tests/bad has those that cannot. */
import { Buffer } from "node:buffer";
import { readParameters } from "../../schema/cancersim/parameters.ts";
import { readGeneList, readReference } from "../../schema/gene_tables.ts";
import { YamlDocument } from "../../schema/yaml.ts";
import { assert } from "../support.ts";
import { LATTICE, OFF_LATTICE, PARAMS } from "./examples.ts";
import { load, refusal } from "./support.ts";

const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  "a byte-order mark": (text) => utf8(`\uFEFF${text}`),
  "CRLF": (text) => utf8(text.replaceAll("\n", "\r\n")),
  "CR": (text) => utf8(text.replaceAll("\n", "\r")),
  "UTF-16LE": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "decomposed accents": (text) => utf8(text.normalize("NFD")),
  "one decomposed accent": (text) => utf8(text.replace(/é(?=[^é]*$)/, "e\u0301")),
  "no last line end": (text) => utf8(text.trimEnd()),
  "blank lines and trailing spaces": (text) => utf8(`\n${text.replaceAll("\n", "  \n\n")}`),
};

const REFERENCE = "gene,day 1,day 2,day 3\nCDK1,1.5,7.25,3\nCé1,0,1e3,12\nSEPT2,4,4,4\n";
const RANGES = new Map([["CDK1", { min: 1.5, max: 7.25 }], ["Cé1", { min: 0, max: 1000 }], ["SEPT2", {
  min: 4,
  max: 4,
}]]);
const GENES = [...RANGES.keys()];
const genesOf = (content: string | Uint8Array) => [...readGeneList("genes.txt", content).keys()];

for (const [saving, save] of Object.entries(SAVINGS)) {
  Deno.test(`every kind of input is read with ${saving}`, () => {
    assert.deepEqual(load(save(LATTICE)), load(LATTICE));
    assert.deepEqual(readParameters(save(PARAMS), "params.py"), readParameters(PARAMS, "params.py"));
    assert.deepEqual(readReference("reference.csv", save(REFERENCE)), RANGES);
    assert.deepEqual(genesOf(save(`${GENES.join("\n")}\n`)), GENES);
  });
}

Deno.test("a scenario may be written in other ways", () => {
  const data = new YamlDocument("file", LATTICE).value;
  const changed = (from: string, to: string) => (assert.ok(LATTICE.includes(from), from), LATTICE.replace(from, to));
  const ways = [
    `%YAML 1.2\n---\n${LATTICE}...\n`,
    `---\n${LATTICE}---\n`,
    JSON.stringify(data),
    JSON.stringify(data, null, "\t"),
    changed("A: { growth: 0.9, death: 0.02 }", "A: &a { growth: 0.9, death: 0.02 }")
      .replace("growth: 0.7, death: 0.02,", "growth: 0.7, <<: *a,"),
    ...["1e5", "1E+5", "100_000", "100000.0", '"100000"', "'1e5'", "+100000", "0100000"]
      .map((number) => changed("100000", number)),
    changed("0.9,", ".9,"),
    ...["yes", "Yes", "TRUE", "on", '"true"'].map((truth) => changed("repeat: true", `repeat: ${truth}`)),
    changed("cells: 20 }", "cells: 20, remove: no }"),
    changed("growth: border", "Growth: Border"),
    changed("death_activation", "death-activation"),
    changed("distribution: poisson", "distribution: POISSON"),
    changed("set: { death", "set: { Death"),
    changed("targets: [A]", "targets: A"),
    changed("seed: 13", "seed:\t13\t# tabs\nMODEL: Lattice"),
  ];
  for (const text of ways) assert.deepEqual(load(text), load(LATTICE), text);
  const american = OFF_LATTICE.replace("synchronised", "Synchronized").replace("off-lattice", "Off_Lattice");
  assert.deepEqual(load(american), load(OFF_LATTICE));
});

Deno.test("a mutant may be named like a truth, a formula's word or a property of objects", () => {
  for (const name of ["NO", "yes", "true", "null", "time", "cells", "1e5", "constructor", "toString", "клон 1"]) {
    const scenario = load(`mutants:\n  ${name}: { growth: 1 }\nstop: cells(${name}) > 5`);
    assert.deepEqual(Object.keys(scenario.mutants), [name]);
  }
  assert.match(refusal(() => load('mutants: { "__proto__": { growth: 1 } }\nstop: 1')).message, /"__proto__" cannot/);
});

Deno.test("another code page is refused by name, unless it is only in comments", () => {
  const cp1251 = "\xea\xeb\xee\xed";
  const damaged = Buffer.concat([utf8("name: précoce\n# "), Buffer.of(0xe9)]);
  for (const bytes of [Buffer.from(`name: ${cp1251}`, "latin1"), damaged]) {
    assert.match(refusal(() => load(bytes)).message, /^scenario:1:\d+: .* neither as UTF-8/);
  }
  assert.deepEqual(load(Buffer.from(`# ${cp1251}\n${LATTICE}`, "latin1")), load(LATTICE));
});

Deno.test("no gene is dropped for looking like a header", () => {
  for (const genes of [["X", "Y"], ["CDK1", "PLK1", "ID", "MYC"]]) assert.deepEqual(genesOf(genes.join("\n")), genes);
  assert.match(refusal(() => genesOf("Mitosis\ngene\nCDK1")).message, /"gene" is a header/);
  assert.deepEqual([...readReference("x", "X,1,2\nY,3,4").keys()], ["X", "Y"]);
});

Deno.test("a binary file is refused as such", () => {
  const workbook = Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 6, 0, 8, 0);
  for (const read of [() => load(workbook), () => readReference("x", workbook), () => readParameters(workbook, "x")]) {
    assert.match(refusal(read).message, /is not a plain text file/);
  }
});

Deno.test("a params.py may be written in other ways", () => {
  const changed = (from: string, to: string) => (assert.ok(PARAMS.includes(from), from), PARAMS.replace(from, to));
  const ways = [
    `#!/usr/bin/env python\n# -*- coding: utf-8 -*-\n${PARAMS}`,
    ...["1e3", "1_000", "1000.", '"1000"', "(1000)", "+1000", "\\\n  1000"].map((number) => changed("1000", number)),
    ...['"double"', "'Double'", '"""double"""', "u'double'"].map((word) => changed("'double'", word)),
    ...["0", "false", "no", '"False"'].map((truth) => changed("False", truth)),
    changed("export_tumour = True", "export_tumour = None"),
    changed("\nread_depth = 1000", "; read_depth=1000;"),
    changed("read_depth", "\tread_depth"),
    PARAMS.replace(/\[\n[^]*\n\]/, "(27, 30), (39, 31), (27, 30)"),
  ];
  for (const text of ways) {
    assert.deepEqual(readParameters(text, "params.py"), readParameters(PARAMS, "params.py"), text);
  }
});

Deno.test("a reference may be saved in other ways", () => {
  const semicolons = REFERENCE.replaceAll(",", ";");
  const body = REFERENCE.replace(/.*\n/, "");
  const ways = [
    REFERENCE.replaceAll(",", "\t"),
    semicolons,
    semicolons.replaceAll(".", ","),
    REFERENCE.replaceAll(",", "\t").replaceAll(".", ","),
    REFERENCE.replace(/(\d)\.(\d+)/g, '"$1,$2"'),
    REFERENCE.replace(/[^,\n]+/g, '"$&"'),
    REFERENCE.replaceAll(",", " , "),
    `sep=;\n${semicolons}`,
    `Expression after treatment\n\n${REFERENCE}`,
    `Expression after treatment,,,\n,,,\n${REFERENCE},,,\n`,
    `Table 1, raw values, all days, 2024 batch B\n${REFERENCE}`,
    `Year,2024\n${REFERENCE}`,
    `# From the lab\n${REFERENCE}\x1a`,
    REFERENCE.replace("gene,", ""),
    REFERENCE.replace("gene", '""'),
    `"","a","b","c"\n${body.replace(/^[^,\n]+/gm, '"$&"')}`,
    `"a" "b" "c"\n${body.replaceAll(",", " ")}`,
    `gene,0,6,12\n${body}`,
    `0,6,12\n${body}`,
    REFERENCE.replace(/^([^,]+),([^,]+)/gm, "$2,$1"),
    REFERENCE.replace(/^([^,]+),/gm, "$1,,"),
    `"","gene","a","b","c"\n${body.replace(/^(?=.)/gm, '"5000",')}`,
    `gene,a,b,c\n${body.replace(/^(?=.)/gm, "5000,")}`.replace("gene,a", "entrez_id,gene,a"),
    `Geneid,Chr,Start,End,Strand,Length,a,b,c\n${body.replace(/^([^,]+),/gm, "$1,10,60778331,60794852,+,2345,")}`,
    `#1.2\n3,3\nName,Description,a,b,c\n${body.replace(/^([^,]+),/gm, "$1,a kinase,")}`,
    `gene,start,middle,end\n${body}`,
    body,
    `Expression after treatment\n${body}`,
    REFERENCE.replace(/^(?=.)/gm, ",").replaceAll("\n", ",\n"),
  ];
  for (const text of ways) assert.deepEqual(readReference("reference.csv", text), RANGES, text);
});

Deno.test("a decimal comma that parts a value in two is never read as two samples", () => {
  for (
    const text of ["gene,level\nCDK1,1,5\nPLK1,2,5\n", "gene,a,b\nCDK1,1,5,2\nPLK1,2,5,3\n", "a,b\nCDK1,1,5,2,5\n"]
  ) {
    assert.match(refusal(() => readReference("reference.csv", text)).message, /also mark decimals/, text);
  }
});

Deno.test("each way in which a spreadsheet writes a gene as a date is named", () => {
  for (const date of ["2-Sep", "Sep-02", "02. Sep", "1-Mrz", "2024-09-02", "9/2/2024", "02.09.2024"]) {
    assert.match(refusal(() => readReference("x", REFERENCE.replace("SEPT2", date))).message, /x:4:1: .* is a date/);
    assert.match(refusal(() => genesOf(`CDK1\n${date}\n`)).message, /genes.txt:2:1: .* is a date/);
  }
});

Deno.test("a gene list may be saved in other ways", () => {
  const lines = GENES.join("\n");
  const ways = [
    GENES.join(", "),
    GENES.join("\t"),
    `Gene symbol\n${lines}`,
    `Genes of mitosis\n\n${lines}`,
    `# MITOSIS GENES\n${lines}`,
    `"","x"\n${GENES.map((gene, i) => `"${i + 1}","${gene}"`).join("\n")}`,
    `Top hits;\nscore;gene\n${GENES.map((gene) => `0,5;${gene}`).join("\n")}\n;\n`,
  ];
  for (const text of ways) assert.deepEqual(genesOf(text), GENES, text);
});
