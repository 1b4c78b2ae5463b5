import { hex, UndefinedInstruction } from "../errors.js";
import type { Operation } from "../semantics.js";
import type { Instruction } from "./instruction.js";

/** Covers 256 kB of code without a clash. */
const SLOTS = 1 << 16;
/** Bounds what a program that keeps writing new code can make us hold. */
const MAX_KNOWN_WORDS = 1 << 18;

export function cacheSlot(pcLow: number): number {
  return (pcLow >>> 2) & 0xffff;
}

/**
 * Decoded words, by address. A slot counts only while its word is the one in memory, which every
 * step checks. So nothing can leave it stale: not a store, a new mapping, a second mapping of the
 * same bytes or a host that writes to a shared buffer. For the same reason machines can share it.
 */
export class OperationCache {
  readonly words = new Int32Array(SLOTS);
  declare readonly operations: Operation[];
  private readonly known = new Map<number, Operation>();

  constructor(private readonly decode: (word: number) => Instruction | undefined) {
    this.operations = new Array<Operation>(SLOTS).fill(this.lookUp(0));
  }

  fill(slot: number, word: number): void {
    this.operations[slot] = this.lookUp(word);
    this.words[slot] = word;
  }

  /** `word` is signed. */
  lookUp(word: number): Operation {
    let operation = this.known.get(word);
    if (!operation) {
      operation = this.decode(word)?.operation ?? unallocated(word);
      if (this.known.size === MAX_KNOWN_WORDS) this.known.clear();
      this.known.set(word, operation);
    }
    return operation;
  }
}

function unallocated(word: number): Operation {
  return () => {
    throw new UndefinedInstruction(`no encoding in this build matches ${hex(word >>> 0, 8)}`);
  };
}
