/** The results of a suite as JUnit XML, which CI services show. */

export interface Check {
  name: string;
  /** Why it failed, if it did. */
  failure?: string;
}

export interface Tested {
  file: string;
  seconds: number;
  checks: Check[];
}

function escaped(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Cs}|[\uFFFE\uFFFF]/gu, " ").replace(
    /[<>&"\n]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
}

function counts(checks: readonly Check[]): string {
  return `tests="${checks.length}" failures="${checks.filter(({ failure }) => failure).length}"`;
}

export function junitXml(suite: readonly Tested[]): string {
  const lines = suite.flatMap(({ file, seconds, checks }) => [
    `  <testsuite name="${escaped(file)}" ${counts(checks)} time="${seconds.toFixed(3)}">`,
    ...checks.map(({ name, failure }) => {
      const start = `    <testcase classname="${escaped(file)}" name="${escaped(name)}"`;
      return failure
        ? `${start}><failure message="${escaped(failure.split("\n")[0])}">${escaped(failure)}</failure></testcase>`
        : `${start}/>`;
    }),
    "  </testsuite>",
  ]);
  const all = counts(suite.flatMap(({ checks }) => checks));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="clonefield" ${all}>`,
    ...lines,
    "</testsuites>\n",
  ].join("\n");
}
