// A subprogram as a function of its own, with some of its arguments fixed.
import type { Subprogram } from "../../check/typed.js";
import { bool, int, text, type Callee, type Expr, type Routine, type Shape } from "../ir/nodes.js";
import { formalsOf } from "../translate/inline.js";
import { Mentions } from "../translate/mentions.js";

/** For each width and parameter, its constant, or undefined if it is passed at run time. */
export type Fixed = readonly (Expr | undefined)[];

export interface Instance {
  readonly callee: Callee;
  /** Which arguments a call passes. */
  readonly passes: readonly boolean[];
  readonly result?: Shape;
  /** The result, if it is always the same. */
  readonly constantResult?: Expr;
  /** Missing while the instance is being lowered. */
  readonly routine?: Routine;
  /** How many nodes its body has. */
  readonly size: number;
  readonly usesReals: boolean;
  /** It builds a record that would outlive inlining too. */
  readonly keepsRecords: boolean;
  readonly isRecursive: boolean;
  /** It ends the instruction, or has errors that matter only for some arguments. */
  readonly mustInline: boolean;
}

const widthFormalsCache = new WeakMap<Subprogram, boolean[]>();

/** For each width and parameter, whether a type in the signature depends on it. */
export function widthFormals(callee: Subprogram): boolean[] {
  let flags = widthFormalsCache.get(callee);
  if (!flags) {
    const mentions = new Mentions();
    for (const { local } of callee.parameters) mentions.type(local.type);
    if (callee.result) mentions.type(callee.result);
    flags = formalsOf(callee).map(
      (formal, i) =>
        formal.type.kind === "integer" && (i < callee.widths.length || mentions.read.has(formal)),
    );
    widthFormalsCache.set(callee, flags);
  }
  return flags;
}

const OPEN = "x";

/** Whether the constant can be spelled in a key, and so in a file's name. */
export const canBeFixed = (e: Expr): boolean =>
  e.op === "const" && /^(\d{1,7}|[A-Za-z]\w{1,40})$/.test(String(e.value));

/** Such as `FPAdd:32`. It holds all that is needed to lower the instance again. */
export function instanceKey({ id }: Subprogram, fixed: Fixed): string {
  const parts = fixed.map((e) => (e?.op === "const" ? String(e.value) : OPEN));
  while (parts.at(-1) === OPEN) parts.pop();
  return [id, ...parts].join(":");
}

export function fixedByKey(callee: Subprogram, key: string): Fixed {
  const parts = key.split(":").slice(1);
  return formalsOf(callee).map(({ type }, i) => {
    const part = parts[i] ?? OPEN;
    if (part === OPEN) return undefined;
    return type.kind === "integer"
      ? int(BigInt(part))
      : type.kind === "boolean"
        ? bool(part === "true")
        : text(part);
  });
}
