import fc from "fast-check";
import { expect, it } from "vitest";
import { pagesSharing } from "../../generator/diff/overlap.js";
import type { BitPattern, Page, WordSet } from "../../generator/read/model.js";

// Six bits, the sign bit among them, are few enough to try every word.
const top = (bits: number) => (bits << 26) >>> 0;
const pattern = fc
  .tuple(fc.nat(63), fc.nat(63), fc.nat(63))
  .map(([a, b, value]) => ({ mask: top(a & b), value: top(a & b & value) }));
const wordSet = fc.record({ fixed: pattern, excluded: fc.array(pattern, { maxLength: 3 }) });

function has({ fixed, excluded }: WordSet, word: number) {
  const matches = ({ mask, value }: BitPattern) => (word & mask) >>> 0 === value;
  return matches(fixed) && !excluded.some(matches);
}

it("finds a shared word exactly where there is one", () => {
  const words = Array.from({ length: 64 }, (_, bits) => top(bits));
  fc.assert(
    fc.property(wordSet, wordSet, (a, b) => {
      const page = { classes: [{ encodings: [{ words: [a] }] }] } as unknown as Page;
      const shared = words.some((word) => has(a, word) && has(b, word));
      expect(pagesSharing([page], [b])).toHaveLength(shared ? 1 : 0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
