import { add } from "../../lower/ir/arithmetic.js";
import { fallsThrough } from "../../lower/ir/effects.js";
import { isConstantChoice, not } from "../../lower/ir/logic.js";
import {
  ONE,
  type Assign,
  type Block,
  type For,
  type If,
  type Label,
  type Stmt,
} from "../../lower/ir/nodes.js";
import { stringLiteral } from "../text.js";
import { storeText } from "./banks.js";
import type { Context } from "./context.js";
import { Declarations } from "./declarations.js";
import { expression, inShape } from "./expressions.js";
import { number } from "./numbers.js";

const stopsInTheEnd = (block: Block): boolean =>
  !fallsThrough(block) || (block[0]?.kind === "if" && stopsInTheEnd(block[0].whenFalse));

export class StatementPrinter {
  private readonly declarations: Declarations;
  private readonly labels = new Set<Label>();
  /** The loop that a bare `break` would leave. */
  private innermostLoop?: Stmt;

  constructor(private readonly c: Context) {
    this.declarations = new Declarations(c.routine.body, c.routine.parameters);
  }

  block(block: Block, from = 0): string {
    const lines: string[] = [];
    for (let index = from; index < block.length; index++) {
      const s = block[index];
      const declared = this.declarations.at(block, index);
      for (const variable of declared) {
        if (s.kind !== "assign" || s.variable !== variable)
          lines.push(`let ${this.c.name(variable)}: ${this.c.module.typeOf(variable)};`);
      }
      lines.push(
        s.kind === "assign" ? this.assignment(s, declared.includes(s.variable)) : this.statement(s),
      );
    }
    return lines.join("\n");
  }

  private assignment({ variable, value }: Assign, declares: boolean): string {
    const name = this.c.name(variable);
    const text = inShape(this.c, value, variable);
    if (!declares) return `${name} = ${text};`;
    const isConstant = this.declarations.isAssignedOnce(variable);
    if (isConstant && variable.sort === "boolean") this.c.narrowing.conditions.set(variable, value);
    // TypeScript would infer a literal type, or an array for a tuple, and then object to later uses.
    const needsType =
      typeof variable.sort !== "string" ||
      (isConstant && isConstantChoice(value) && variable.sort !== "boolean");
    return `${isConstant ? "const" : "let"} ${name}${needsType ? `: ${this.c.module.typeOf(variable)}` : ""} = ${text};`;
  }

  private conditional(given: If): string {
    const { condition, whenTrue, whenFalse } = given;
    if (whenTrue.length === 0 && whenFalse.length > 0)
      return this.conditional({
        kind: "if",
        condition: not(condition),
        whenTrue: whenFalse,
        whenFalse: whenTrue,
      });
    const { narrowing } = this.c;
    const test = expression(this.c, condition);
    const body = narrowing.where(condition, true, () => this.block(whenTrue));
    const isOneLine =
      whenFalse.length === 0 && whenTrue.length === 1 && !/^(const|let|if|for)\b|\n/.test(body);
    const head = `if (${test}) ${isOneLine ? body : `{\n${body}\n}`}`;
    if (!fallsThrough(whenTrue)) {
      narrowing.assume(condition, false);
      return whenFalse.length === 0 ? head : `${head}\n${this.block(whenFalse)}`;
    }
    if (whenFalse.length === 0) return head;
    const [other] = whenFalse;
    const isChain =
      whenFalse.length === 1 &&
      other.kind === "if" &&
      fallsThrough(other.whenTrue) &&
      this.declarations.at(whenFalse, 0).length === 0;
    const rest = narrowing.where(condition, false, () => this.block(whenFalse));
    // A chain whose last arm stops leaves only the values that its tests name.
    if (stopsInTheEnd(whenFalse))
      for (let s: Stmt | undefined = given; s?.kind === "if"; s = s.whenFalse[0])
        narrowing.assume(s.condition, true);
    return `${head} else ${isChain ? rest : `{\n${rest}\n}`}`;
  }

  private loopBody(loop: Stmt, body: Block, from = 0): string {
    const outer = this.innermostLoop;
    this.innermostLoop = loop;
    const text = `{\n${this.block(body, from)}\n}`;
    this.innermostLoop = outer;
    return text;
  }

  private counted(s: For): string {
    const { c } = this;
    const { variable, from, to, descending } = s;
    const name = c.name(variable);
    const past = add(to, ONE);
    const isBelow =
      !descending &&
      (to.op === "const" || past.op === "ref" || (to.op === "sub" && to.args[1].op === "const"));
    const test = `${name} ${descending ? ">=" : isBelow ? "<" : "<="} ${inShape(c, isBelow ? past : to, variable)}`;
    return `for (let ${name} = ${inShape(c, from, variable)}; ${test}; ${name}${descending ? "--" : "++"}) ${this.loopBody(s, s.body)}`;
  }

  private conditionalLoop(s: Stmt & { kind: "loop" | "block" }): string {
    const [first] = s.body;
    const isWhile =
      first?.kind === "if" &&
      first.whenFalse.length === 0 &&
      first.whenTrue[0]?.kind === "break" &&
      first.whenTrue[0].label === s.label;
    const head = isWhile ? `while (${expression(this.c, not(first.condition))})` : "for (;;)";
    if (!isWhile) return `${head} ${this.loopBody(s, s.body)}`;
    const body = this.c.narrowing.where(first.condition, false, () => this.loopBody(s, s.body, 1));
    this.c.narrowing.assume(first.condition, true);
    return `${head} ${body}`;
  }

  private labelled(label: Label, text: string): string {
    return this.labels.has(label) ? `${this.c.names.of(label, label.name)}: ${text}` : text;
  }

  private raise({ error, text }: Stmt & { kind: "throw" }): string {
    const { module, routine } = this.c;
    if (error === "undefined") return `throw new ${module.runtime("UndefinedInstruction")}();`;
    if (error === "assertion")
      return `throw new ${module.runtime("AssertionFailure")}(${stringLiteral(text)});`;
    if (error === "see" && routine.result?.sort === "operation") return "return undefined;";
    const reason = error === "see" ? `on this machine the word belongs to ${text}` : text;
    return `throw new ${module.runtime("UnsupportedInstruction")}(${stringLiteral(reason)});`;
  }

  private statement(s: Exclude<Stmt, Assign>): string {
    const { c } = this;
    switch (s.kind) {
      case "store":
        return `${storeText(c, s)};`;
      case "setField":
        return `cpu.${s.property} = ${s.value.sort === "integer" ? number(c, s.value) : expression(c, s.value)};`;
      case "do":
        return `${expression(c, s.value)};`;
      case "if":
        return this.conditional(s);
      case "for":
        return this.counted(s);
      case "loop":
        return this.labelled(s.label, this.conditionalLoop(s));
      case "block":
        return this.labelled(s.label, `{\n${this.block(s.body)}\n}`);
      case "break":
        if (this.innermostLoop?.kind === "loop" && this.innermostLoop.label === s.label)
          return "break;";
        this.labels.add(s.label);
        return `break ${c.names.of(s.label, s.label.name)};`;
      case "return":
        return s.value ? `return ${inShape(c, s.value, c.routine.result!)};` : "return;";
      case "exit":
        return c.routine.result?.sort === "operation" ? "return () => {};" : "return;";
      case "assert":
        return `${c.call("assert", expression(c, s.condition), stringLiteral(s.text))};`;
      case "throw":
        return this.raise(s);
    }
  }
}
