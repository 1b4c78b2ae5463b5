import { hex, UndefinedInstruction } from "../errors.js";
import type { Operation } from "../semantics.js";
import type { Instruction } from "./instruction.js";

/** Covers 256 kB of code without a clash. */
export const SLOT_MASK = 0xffff;
/** Bounds what a program that keeps writing new code can make us hold. */
const MAX_KNOWN_WORDS = 1 << 18;

class Slot {
  /** Signed. */
  declare word: number;
  declare operation: Operation;
  /** The slot of the next address. */
  declare next: Slot;

  constructor(operation: Operation) {
    this.word = 0;
    this.operation = operation;
    this.next = this;
  }
}

/**
 * Decoded words, by address. A slot counts only while its word is the one in memory, which every
 * step checks. So nothing can leave it stale: not a store, a new mapping, a second mapping of the
 * same bytes or a host that writes to a shared buffer. For the same reason machines can share it.
 */
export class OperationCache {
  /** A ring, indexed by the address in words. */
  readonly slots: Slot[] = [];
  private readonly known = new Map<number, Operation>();

  constructor(private readonly decode: (word: number) => Instruction | undefined) {
    const operation = this.lookUp(0);
    let slot = new Slot(operation);
    for (let i = 0; i <= SLOT_MASK; i++) {
      this.slots.push(slot);
      slot = slot.next = i < SLOT_MASK ? new Slot(operation) : this.slots[0];
    }
  }

  fill(slot: Slot, word: number): void {
    slot.operation = this.lookUp(word);
    slot.word = word;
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
