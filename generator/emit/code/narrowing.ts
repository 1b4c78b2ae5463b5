// After `x === 1` TypeScript gives `x` a literal type, and then rejects `x === 2` as pointless.
// This follows where that may have happened, so that such a comparison can widen `x` again.
import type { Expr, Variable } from "../../lower/ir/nodes.js";

type Subject = Variable | string;

const subjectOf = (e: Expr): Subject | undefined =>
  e.op === "ref" ? e.variable : e.op === "field" ? e.property : undefined;

export class Narrowing {
  subjects: ReadonlySet<Subject> = new Set();
  /** TypeScript sees through a constant that holds a condition. */
  readonly conditions = new Map<Variable, Expr>();

  private narrowedBy(condition: Expr, truth: boolean): Subject[] {
    const { op, args } = condition;
    if (op === "not") return this.narrowedBy(args[0], !truth);
    if (op === "all" || op === "any") {
      const [left, right] = args.map((arg) => this.narrowedBy(arg, truth));
      if ((op === "all") === truth) return [...left, ...right];
      // Either the left side settled it, or it did not and the right side did.
      const past = [...this.narrowedBy(args[0], !truth), ...right];
      return left.filter((subject) => past.includes(subject));
    }
    if (op === (truth ? "eq" : "ne")) return args.flatMap((arg) => subjectOf(arg) ?? []);
    const held = op === "ref" && this.conditions.get(condition.variable);
    return held ? this.narrowedBy(held, truth) : [];
  }

  assume(condition: Expr, truth: boolean): void {
    const more = this.narrowedBy(condition, truth);
    if (more.length > 0) this.subjects = new Set([...this.subjects, ...more]);
  }

  /** Prints code that runs where the condition has the given truth. */
  where(condition: Expr, truth: boolean, print: () => string): string {
    const { subjects } = this;
    this.assume(condition, truth);
    const text = print();
    this.subjects = subjects;
    return text;
  }

  has(e: Expr): boolean {
    const subject = subjectOf(e);
    return subject !== undefined && this.subjects.has(subject);
  }
}
