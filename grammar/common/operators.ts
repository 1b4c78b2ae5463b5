// What each binary operator means, and how tightly it binds. All group to the left.
import type { TokenType } from "chevrotain";
import type { BinaryOperator } from "../ast.js";
import * as T from "../tokens.js";

/** From loosest to tightest. */
export enum Level {
  Assertion = 1,
  Implication,
  Disjunction,
  Conjunction,
  Equality,
  Order,
  Membership,
  Sum,
  Concatenation,
  Product,
  Power,
  Prefix,
}

export interface Infix {
  readonly level: Level;
  /** Missing for `IN` and `as`, whose right side is no expression. */
  readonly operator?: BinaryOperator;
  /** It may not follow these, which are of its level, without brackets. */
  readonly notAfter?: readonly TokenType[];
}

const row = (level: Level, ...pairs: [TokenType, BinaryOperator?][]): [TokenType, Infix][] =>
  pairs.map(([token, operator]) => [token, { level, operator }]);

const common = [
  ...row(Level.Implication, [T.Implies, "==>"], [T.Iff, "<=>"]),
  ...row(Level.Disjunction, [T.OrOr, "||"]),
  ...row(Level.Conjunction, [T.AndAnd, "&&"]),
  ...row(Level.Equality, [T.Equal, "=="], [T.NotEqual, "!="]),
  ...row(Level.Order, [T.Less, "<"], [T.LessEqual, "<="], [T.Greater, ">"], [T.GreaterEqual, ">="]),
  ...row(Level.Membership, [T.In]),
  ...row(Level.Sum, [T.Plus, "+"], [T.Minus, "-"], [T.PlusPlus, "++"]),
  ...row(Level.Sum, [T.And, "AND"], [T.Or, "OR"], [T.Xor, "XOR"]),
  ...row(Level.Product, [T.Star, "*"], [T.Slash, "/"], [T.Divrm, "DIVRM"], [T.Mod, "MOD"]),
  ...row(Level.Product, [T.ShiftLeft, "<<"], [T.ShiftRight, ">>"]),
  ...row(Level.Power, [T.Caret, "^"]),
];

export const asl0Operators: ReadonlyMap<TokenType, Infix> = new Map([
  ...common,
  ...row(Level.Concatenation, [T.Concatenate, "::"]),
  ...row(Level.Product, [T.Div, "DIVRM"], [T.Quot, "QUOT"], [T.Rem, "REM"]),
]);

export const asl1Operators: ReadonlyMap<TokenType, Infix> = new Map([
  ...common,
  ...row(Level.Assertion, [T.As]),
  ...row(Level.Sum, [T.ColonColon, "::"]),
  ...row(Level.Product, [T.Div, "DIV"]),
  // ASL1 asks for brackets in more places. In these, a reader might group to the right.
  [T.And, { level: Level.Sum, operator: "AND", notAfter: [T.Or, T.Xor] }],
  [T.Xor, { level: Level.Sum, operator: "XOR", notAfter: [T.Or] }],
  [T.Caret, { level: Level.Power, operator: "^", notAfter: [T.Caret] }],
  [T.Implies, { level: Level.Implication, operator: "==>", notAfter: [T.Implies] }],
]);
