import type * as ast from "../../../grammar/ast.js";
import type { Dialect, Span } from "../../../grammar/span.js";
import { Rejection } from "../faults.js";
import { checkLimits } from "../limits.js";
import type { Expression, Local, Type } from "../typed.js";
import type { Definition, Origin } from "./definition.js";
import type { Globals } from "./globals.js";

export type OpenLocal = { -readonly [K in keyof Local]: Local[K] };

export type Binding =
  | { readonly kind: "local"; readonly local: OpenLocal; readonly mutable: boolean }
  /** Its declaration failed. Each use gives that same fault, and so no new message. */
  | { readonly kind: "failed"; readonly reason: Rejection; readonly implicit: boolean }
  | { readonly kind: "label"; readonly value: Expression }
  | { readonly kind: "type"; readonly type: Type };

/** The page or the global declaration that is being checked. */
export interface Owner {
  readonly origin: Origin | "page";
  readonly dialect: Dialect;
  readonly uses: Set<Definition>;
}

/** The names visible at one point of a page or a declaration, and the faults met so far. */
export class Scope {
  readonly faults = new Set<Rejection>();
  /** The declared result of the enclosing subprogram. */
  result?: Type;
  /** What came of checking an expression with no width from its context. */
  readonly outcomes = new Map<ast.Expression, Expression | Rejection>();
  private readonly blocks = [new Map<string, Binding>()];
  private readonly implicitNames = new Set<string>();

  constructor(
    readonly globals: Globals,
    readonly owner: Owner,
    /** Implicit locals that are read after the block that first assigns them has ended. */
    private readonly outliving = new Set<string>(),
  ) {}

  /**
   * Runs `check` in a new scope. ASL0 may first assign a variable in branches and read it after
   * them. That shows only at the read, so `check` runs again with the variable declared outside.
   */
  static run<T>(globals: Globals, owner: Owner, check: (scope: Scope) => T): T {
    const outliving = new Set<string>();
    for (;;) {
      const known = outliving.size;
      const result = check(new Scope(globals, owner, outliving));
      if (outliving.size === known) return result;
    }
  }

  /** Checks what will lie this many levels further down in the checked tree. */
  below<T>(levels: number, span: Span, check: () => T): T {
    const { globals } = this;
    if (globals.depth + levels > checkLimits.depth) {
      const message = `This nests more than ${checkLimits.depth} deep.`;
      throw new Rejection(span, "check-limit", message);
    }
    globals.depth += levels;
    try {
      return check();
    } finally {
      globals.depth -= levels;
    }
  }

  inBlock<T>(check: () => T): T {
    this.blocks.push(new Map());
    try {
      return check();
    } finally {
      this.blocks.pop();
    }
  }

  find(name: string): Binding | undefined {
    for (let depth = this.blocks.length - 1; depth >= 0; depth--) {
      const binding = this.blocks[depth].get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  visibleNames(): string[] {
    return this.blocks.flatMap((block) => [...block.keys()]);
  }

  bind(name: string, binding: Binding): void {
    this.blocks[this.blocks.length - 1].set(name, binding);
  }

  declare(name: string, type: Type, mutable: boolean): Local {
    const local = { name, type, reassigned: false };
    this.bind(name, { kind: "local", local, mutable });
    return local;
  }

  /** Binds a name that ASL0 declares by assigning to it. */
  bindImplicit(name: string, binding: Binding): void {
    this.implicitNames.add(name);
    if (!this.outliving.has(name)) return this.bind(name, binding);
    if (binding.kind === "local") binding.local.reassigned = true;
    this.blocks[0].set(name, binding);
  }

  /** Notes the read of a name that is not visible, in case it is an implicit local that ended. */
  missed(name: string): void {
    if (this.implicitNames.has(name)) this.outliving.add(name);
  }

  use<D extends Definition>(definition: D): D {
    this.owner.uses.add(definition);
    return definition;
  }

  report(fault: Rejection): Rejection {
    this.faults.add(fault);
    return fault;
  }
}
