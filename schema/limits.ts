/** The most that an input may hold. Each is far above real use, and bounds the time and memory of a refusal. */
export const LIMITS = {
  scenarioBytes: 2_000_000,
  tableBytes: 200_000_000,
  tableRows: 1_000_000,
  tableLineLength: 2_000_000,
  nesting: 32,
  yamlValues: 200_000,
  formulaLength: 20_000,
  formulaDepth: 50,
  formulaTerms: 1000,
  nameLength: 100,
  tissueSide: 100_000,
  founders: 1_000_000,
  species: 10_000,
  entries: 10_000,
  recordRows: 20_000_000,
  loggedEvents: 1_000_000,
  windowSites: 1_500_000_000,
  frames: 100_000,
  frameBytes: 1_000_000_000,
  expressionValues: 100_000_000,
  mutationsPerCell: 10_000_000,
  readDepth: 1_000_000_000,
  variantRows: 50_000_000,
  settings: 10_000,
  sweptBytes: 100_000_000,
  runs: 10_000_000,
  problemsShown: 100,
  problemsFound: 1000,
} as const;

/** A count as messages print it, with thousands marked. */
export function grouped(count: number): string {
  return Number.isInteger(count) ? String(count).replace(/\B(?=(\d{3})+$)/g, ",") : String(count);
}
