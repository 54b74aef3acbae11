/** The columns of `validation/reference/NAME.csv`, a table of numbers. */
export function readReference(name: string): Record<string, number[]> {
  const text = Deno.readTextFileSync(new URL(`reference/${name}.csv`, import.meta.url));
  const [header, ...rows] = text.trim().split("\n").map((line) => line.split(","));
  return Object.fromEntries(header.map((column, i) => [column, rows.map((row) => Number(row[i] || NaN))]));
}
