import { hex } from "../errors.js";
import { advancePc } from "../exceptions.js";
import type { Machine } from "../machine.js";
import type { Operation } from "../semantics.js";
import type { Candidate } from "./decision-tree.js";

/** A decoded word. It belongs to no machine and no address. */
export class Instruction {
  /** Unsigned. */
  declare readonly word: number;
  /** The id of its page, such as `uqsub_z_zz`. */
  declare readonly page: string;
  /** The name of its encoding in that page. */
  declare readonly encoding: string;
  /** Its effect, without the step to the next instruction. */
  declare readonly operation: Operation;
  readonly #source: Candidate;

  constructor(word: number, source: Candidate, operation: Operation) {
    this.word = word;
    this.page = source.page.id;
    this.encoding = source.encoding.name;
    this.operation = operation;
    this.#source = source;
  }

  /** Advances the PC, or branches. If it throws, the PC is as it was. */
  execute(cpu: Machine): void {
    cpu.branched = false;
    this.operation(cpu);
    if (!cpu.branched) advancePc(cpu);
  }

  /** Assembler text. */
  toString(): string {
    const { page, encoding } = this.#source;
    return encoding.format?.(this.word) ?? `.inst ${hex(this.word, 8)} // ${page.title}`;
  }
}
