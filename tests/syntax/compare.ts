import type { Encoding, EncodingClass, Page, WordSet } from "../../generator/read/model.js";
import { formatOf } from "./formats.js";
import { assemble, disassemble } from "./llvm.js";

const matches = (word: number, { mask, value }: WordSet["fixed"]) => (word & mask) >>> 0 === value;
const contains = ({ fixed, excluded }: WordSet, word: number) =>
  matches(word, fixed) && !excluded.some((pattern) => matches(word, pattern));

/** Seeded words. Fields are often all zeros, all ones or equal, as defaults and aliases need. */
function sampleWords({ fields, shouldBe }: EncodingClass, { words }: Encoding, count: number) {
  let state = words[0].fixed.value | 1;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 6;
  };
  const samples = new Set<number>();
  for (let i = 0; i < count; i++) {
    const shared = random();
    let word = 0;
    for (const { low, width } of fields) {
      const value = [0, -1, shared, shared, random(), random()][i % 2 ? 5 : random() % 6];
      word |= (value & (2 ** width - 1)) << low;
    }
    const set = words[i % words.length];
    word = (word & ~shouldBe.mask) | shouldBe.value;
    word = ((word & ~set.fixed.mask) | set.fixed.value) >>> 0;
    if (contains(set, word)) samples.add(word);
  }
  return [...samples];
}

/** Every sampled word of every encoding, with our text beside llvm-mc's. */
export function compareWithLlvm(pages: readonly Page[], wordsPerEncoding: number) {
  const encodings = pages.flatMap((page) =>
    page.classes.flatMap((each) => each.encodings.map((encoding) => ({ page, each, encoding }))),
  );
  const sets = encodings.flatMap(({ encoding }) => encoding.words);
  const samples = encodings.flatMap(({ page, each, encoding }) => {
    const format = formatOf(each, encoding);
    const { mask, value } = encoding.words[0].fixed;
    const narrower = sets.filter(
      ({ fixed }) =>
        fixed.mask !== mask && (mask & ~fixed.mask) === 0 && matches(fixed.value, { mask, value }),
    );
    return sampleWords(each, encoding, wordsPerEncoding * (encoding.aliases ? 4 : 1))
      .filter((word) => !narrower.some((set) => contains(set, word)))
      .map((word) => ({ page: page.id, encoding: encoding.name, word, ours: format?.(word) }));
  });
  const texts = disassemble(samples.map(({ word }) => word));
  const judged = samples.map((sample, i) => ({ ...sample, llvm: texts[i] }));
  const differing = judged.filter(({ ours, llvm }) => ours && llvm && ours !== llvm);
  const reassembled = disassemble(
    assemble(differing.map(({ ours }) => ours!)).map((word) => word ?? 0xffffffff),
  );
  return {
    judged,
    /** `same` is whether llvm-mc assembles our text to the instruction that it printed. */
    differing: differing.map((sample, i) => ({ ...sample, same: reassembled[i] === sample.llvm })),
  };
}
