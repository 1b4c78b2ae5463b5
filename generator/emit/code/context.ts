// What printing one function needs. Expressions come out fully bracketed; Prettier drops the spares.
import {
  integerShape,
  newVariable,
  type Bank,
  type Routine,
  type Variable,
} from "../../lower/ir/nodes.js";
import { unsignedRange } from "../../lower/ir/range.js";
import type { Module } from "../modules/module.js";
import { Names } from "../names.js";
import { Narrowing } from "./narrowing.js";

export type View = "u8" | "i8" | "u16" | "i16" | "i32" | "f64";

const UNITS: Record<number, string> = {
  0: "Bit",
  3: "Byte",
  4: "Halfword",
  5: "Word",
  6: "Doubleword",
};

export class Context {
  readonly names: Names<unknown>;
  readonly narrowing = new Narrowing();
  /** What the function declares at its top: typed arrays, and positions in scratch space. */
  readonly constants = new Map<string, string>();
  private readonly buffers = new Map<Bank, { bits: number; starts: Map<number, Variable> }>();
  private scratchBits = 0;

  constructor(
    readonly module: Module,
    readonly routine: Routine,
    avoided: Iterable<string>,
  ) {
    this.names = new Names(avoided);
  }

  name(variable: Variable): string {
    return this.names.of(variable, variable.name);
  }

  call(name: string, ...args: string[]): string {
    return `${this.module.runtime(name)}(${args.join(", ")})`;
  }

  view({ property }: Bank, view: View): string {
    const path = `cpu.${property}.${view}`;
    const name = this.names.of(path, property + view.toUpperCase());
    this.constants.set(name, path);
    return name;
  }

  /** A constant for where a buffer starts in scratch space, in units of `2 ** shift` bits. */
  startOf(bank: Bank, shift: number): Variable {
    let buffer = this.buffers.get(bank);
    if (!buffer) {
      this.buffers.set(bank, (buffer = { bits: this.scratchBits, starts: new Map() }));
      this.scratchBits += bank.rowBits;
    }
    let start = buffer.starts.get(shift);
    if (!start) {
      start = newVariable(
        bank.owner! + (buffer.starts.size > 0 ? UNITS[shift] : ""),
        integerShape(unsignedRange(24n)),
        false,
      );
      buffer.starts.set(shift, start);
      this.constants.set(this.name(start), String(buffer.bits >> shift));
    }
    return start;
  }
}
