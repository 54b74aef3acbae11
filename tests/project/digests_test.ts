/** If one of these moves, old seeds give new results, and the changelog must say so. */
import { simulate } from "../../mod.ts";
import { MODELS } from "../models.ts";
import { assert } from "../support.ts";

const PINNED = {
  "lattice": "bf2468f1f6baaf658115c0fe36fa09c2",
  "homogeneous": "00829e77f5fed8ef96a951ad9a67dd5f",
  "surface-3d": "8ca732d8a94bcf90fbb802b3e6d0e5ae",
  "off-lattice": "694896b31ab595a436c73bf0f22ce8fa",
  "generations": "890007c08dcac815b80ed141dc550c50",
};

Deno.test("each model gives its pinned digest", () => {
  const digests = Object.entries(MODELS).map(([name, scenario]) => [name, simulate(scenario).getDigest()]);
  assert.deepEqual(Object.fromEntries(digests), PINNED);
});
