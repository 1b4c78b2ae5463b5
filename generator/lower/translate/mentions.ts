// Which locals a piece of the checked tree reads and assigns, and what it calls.
import type {
  Call,
  Expression,
  Local,
  Slice,
  Statement,
  Subprogram,
  Target,
  Type,
} from "../../check/typed.js";

export class Mentions {
  readonly read = new Set<Local>();
  readonly assigned = new Set<Local>();
  readonly callees = new Set<Subprogram>();
  throws = false;

  type(type: Type): void {
    if (type.kind === "bits") this.expressions(type.width);
    else if (type.kind === "tuple") type.elements.forEach((element) => this.type(element));
    else if (type.kind === "array") {
      this.type(type.element);
      this.expressions(type.length);
    }
  }

  statements(statements: readonly Statement[]): this {
    for (const s of statements) {
      if ("value" in s) this.expressions(s.value);
      if ("condition" in s) this.expressions(s.condition);
      if ("body" in s) this.statements(s.body);
      if ("local" in s) this.assigned.add(s.local);
      if (s.kind === "declare") this.type(s.local.type);
      else if (s.kind === "assign") this.target(s.target);
      else if (s.kind === "call") this.call(s.call);
      else if (s.kind === "if") this.statements(s.whenTrue).statements(s.whenFalse);
      else if (s.kind === "for") this.expressions(s.from, s.to);
      else if (s.kind === "repeat") this.expressions(s.until);
      else if (s.kind === "throw") this.throws = true;
      else if (s.kind === "try") s.catchers.forEach(({ body }) => this.statements(body));
    }
    return this;
  }

  private call(call: Call | undefined): void {
    if (!call) return;
    this.callees.add(call.callee);
    this.expressions(...call.widths, ...call.args);
    call.references?.forEach((reference) => this.target(reference));
  }

  private slices(slices: readonly Slice[]): void {
    for (const { low, width } of slices) this.expressions(low, width);
  }

  private target(target: Target | undefined): void {
    if (!target) return;
    if ("base" in target) this.target(target.base);
    if (target.kind === "local") this.assigned.add(target.local);
    else if (target.kind === "slice") this.slices(target.slices);
    else if (target.kind === "index") this.expressions(target.index);
    else if (target.kind === "tuple") target.elements.forEach((element) => this.target(element));
    else if (target.kind === "concat") target.parts.forEach((part) => this.target(part.target));
    else if (target.kind === "accessor") {
      this.call(target.setter);
      if (target.getter) this.callees.add(target.getter.callee);
    }
  }

  private expressions(...expressions: (Expression | undefined)[]): void {
    for (const e of expressions) {
      if (!e) continue;
      if ("base" in e) this.expressions(e.base);
      if ("local" in e) this.read.add(e.local);
      else if (e.kind === "arbitrary") this.type(e.type);
      else if (e.kind === "unary") this.expressions(e.operand);
      else if (e.kind === "binary") this.expressions(e.left, e.right);
      else if (e.kind === "conditional") this.expressions(e.condition, e.whenTrue, e.whenFalse);
      else if (e.kind === "slice") this.slices(e.slices);
      else if (e.kind === "index") this.expressions(e.index);
      else if (e.kind === "tuple") this.expressions(...e.elements);
      else if (e.kind === "record") this.expressions(...e.values);
      else if (e.kind === "call") this.call(e.call);
      else if (e.kind === "matches") {
        this.expressions(e.subject);
        for (const pattern of e.patterns) {
          if (pattern.kind === "value") this.expressions(pattern.value);
          else if (pattern.kind === "range") this.expressions(pattern.min, pattern.max);
        }
      }
    }
  }
}

const cache = new WeakMap<Statement, Mentions>();

export function mentionsOf(statement: Statement): Mentions {
  let mentions = cache.get(statement);
  if (!mentions) cache.set(statement, (mentions = new Mentions().statements([statement])));
  return mentions;
}
