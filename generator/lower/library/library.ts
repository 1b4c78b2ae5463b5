// What lowering knows of the subprograms that pages call. Every answer depends on its question
// alone, and not on what was asked before, so output is the same in any order and any thread.
import { readFileSync } from "node:fs";
import type { Program } from "../../check/index.js";
import type { Subprogram } from "../../check/typed.js";
import type { CompileOptions } from "../../compiled.js";
import { DiagnosticError, errorAt } from "../../diagnostics/diagnostic.js";
import { specPath } from "../../installation.js";
import { isLiteral, keyOf } from "../ir/identity.js";
import type { Bank } from "../ir/nodes.js";
import { inline, MAX_DEPTH, type Invocation } from "../translate/inline.js";
import { Job, NOT_CONSTANT, Scope } from "../translate/scope.js";
import { scalarsOf, type Scalar, type Value } from "../translate/value.js";
import { fixedByKey, instanceKey, type Fixed, type Instance } from "./instance.js";
import { lowerInstance } from "./lower-instance.js";

interface Entry {
  instance?: Instance;
  /** The outermost instance that it reaches among those still being lowered. */
  cycleRoot?: Entry;
}

/** The result of a call that was run at compile time. */
type Evaluation = { readonly value: Value | undefined } | undefined;

export class Library {
  /** The first value of each record type, by name. */
  readonly records = new Map<string, Scalar>();
  private readonly banks = new Map<string, Bank>();
  private readonly evaluations = new Map<string, Evaluation>();
  private readonly entries = new Map<string, Entry>();
  private readonly open: Entry[] = [];
  private readonly absentFeatures = (
    JSON.parse(readFileSync(specPath("features.json"), "utf8")) as { absent: string[] }
  ).absent;

  constructor(
    private readonly program: Program,
    readonly options: CompileOptions,
  ) {}

  bank(property: string, rowBits: number): Bank {
    if (!this.banks.has(property)) this.banks.set(property, { property, rowBits });
    return this.banks.get(property)!;
  }

  hasFeature(name: string): boolean {
    if (Object.hasOwn(this.options.features, name)) return this.options.features[name];
    return !this.absentFeatures.some((absent) =>
      absent.endsWith("*") ? name.startsWith(absent.slice(0, -1)) : name === absent,
    );
  }

  standIn(callee: Subprogram): Subprogram | undefined {
    return this.options.optimize && callee.origin === "release"
      ? this.program.standIn(callee)
      : undefined;
  }

  /** Runs a call whose arguments are literals, if it needs nothing else. */
  evaluate(invocation: Invocation): Evaluation {
    const parts = invocation.args
      .flatMap(scalarsOf)
      .map(({ expr, width }) => keyOf(expr) + (width ? `/${keyOf(width)}` : ""));
    const key = `${invocation.callee.id}(${parts.join()})`;
    if (!this.evaluations.has(key)) this.evaluations.set(key, this.run(invocation));
    return this.evaluations.get(key);
  }

  private run(invocation: Invocation): Evaluation {
    const job = new Job(this, "evaluate");
    try {
      const { facts, result } = job.builder.path(() =>
        inline(new Scope(job, invocation.callee.name), invocation),
      );
      const isKnown =
        facts &&
        (!result ||
          scalarsOf(result).every(
            ({ expr, width }) => isLiteral(expr) && (!width || width.op === "const"),
          ));
      return isKnown ? { value: result } : undefined;
    } catch (error) {
      if (error !== NOT_CONSTANT) throw error;
      return undefined;
    }
  }

  instanceByKey(key: string): Instance {
    const callee = this.program.subprogram(key.split(":")[0])!;
    return this.instance(callee, fixedByKey(callee, key));
  }

  instance(callee: Subprogram, fixed: Fixed): Instance {
    const key = instanceKey(callee, fixed);
    const known = this.entries.get(key);
    if (known?.instance) {
      this.noteCycle(known);
      return known.instance;
    }
    if (this.open.length >= MAX_DEPTH) {
      throw new DiagnosticError([
        errorAt(
          callee.span,
          "expansion-limit",
          `calls of ${callee.name} nest more than ${MAX_DEPTH} deep`,
        ),
      ]);
    }
    const entry: Entry = {};
    this.entries.set(key, entry);
    this.open.push(entry);
    try {
      return (entry.instance = lowerInstance(this, callee, fixed, {
        begin: (assumption) => (entry.instance = assumption),
        isInCycle: () => entry.cycleRoot !== undefined,
      }));
    } catch (error) {
      this.entries.delete(key);
      throw error;
    } finally {
      this.open.pop();
    }
  }

  /** Marks the open instances that a call of `target` closes a cycle over. */
  private noteCycle(target: Entry): void {
    let root: Entry | undefined = target;
    while (root && !this.open.includes(root))
      root = root.cycleRoot === root ? undefined : root.cycleRoot;
    if (!root) return;
    const depth = this.open.indexOf(root);
    for (const entry of this.open.slice(depth)) {
      if (!entry.cycleRoot || this.open.indexOf(entry.cycleRoot) > depth) entry.cycleRoot = root;
    }
  }
}
