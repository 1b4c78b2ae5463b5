// What printing one function needs. Expressions come out fully bracketed; Prettier drops the spares.
import type { Bank, Routine, Variable } from "../../lower/ir/nodes.js";
import type { Module } from "../modules/module.js";
import { Names } from "../names.js";

export type View = "u8" | "i8" | "u16" | "i16" | "u32" | "i32";

export class Context {
  readonly names: Names<unknown>;
  /** The typed arrays that it reads once, at the top. */
  readonly views = new Map<string, string>();
  private readonly bases = new Map<Bank, number>();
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
    this.views.set(path, this.names.of(path, property + view.toUpperCase()));
    return this.views.get(path)!;
  }

  /** Where a buffer starts in scratch space, in bits. */
  baseOf(bank: Bank): number {
    if (bank.owner === undefined) return 0;
    if (!this.bases.has(bank)) {
      this.bases.set(bank, this.scratchBits);
      this.scratchBits += bank.rowBits;
    }
    return this.bases.get(bank)!;
  }
}
