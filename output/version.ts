/** The version of clonefield. A test keeps it equal to those of deno.json and package.json. */
export const VERSION = "0.1.0";

/** The warning for results that two versions had a part in. */
export function begunBy(version: string): string {
  return `clonefield ${version} began this work, and ${VERSION} went on with it; the changelog says whether they differ`;
}
