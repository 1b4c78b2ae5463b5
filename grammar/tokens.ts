// The tokens of both dialects. Each dialect's lexer picks its own from these.
import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";

/** Every token type, for the parsers. */
export const vocabulary: TokenType[] = [];

function token(label: string, pattern: RegExp | string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name: `T${vocabulary.length}`, label, pattern, categories });
  vocabulary.push(type);
  return type;
}

const symbol = (text: string, ...categories: TokenType[]): TokenType =>
  token(`\`${text}\``, text, ...categories);

/** The lexer reads a keyword as an `Identifier`, then looks it up. */
const keyword = (text: string, ...categories: TokenType[]): TokenType =>
  token(`\`${text}\``, Lexer.NA, ...categories);

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

export function retag(token: IToken, type: TokenType): void {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx!;
}

export const BinaryOperator = token("an operator", Lexer.NA);
export const SliceMark = token("`:`, `+:` or `*:`", Lexer.NA);
/** Releases end a record's field with either. */
export const FieldSeparator = token("`,`", Lexer.NA);
export const Literal = token("a literal", Lexer.NA);

export const Identifier = token("a name", /[A-Za-z_]\w*/);
export const RealLiteral = token("a number", /\d[\d_]*\.\d[\d_]*/, Literal);
export const IntegerLiteral = token("a number", /0x[\da-fA-F][\da-fA-F_]*|\d[\d_]*/, Literal);
export const BitsLiteral = token("a bit string", /'[01x ()]*'/, Literal);
export const StringLiteral = token("a string", /"[^"\\]*(?:\\.[^"\\]*)*"/, Literal);
export const BooleanLiteral = token("`TRUE` or `FALSE`", Lexer.NA, Literal);

export const LeftParen = symbol("(");
export const RightParen = symbol(")");
export const LeftBracket = symbol("[");
export const DoubleBracket = symbol("[[");
export const RightBracket = symbol("]");
export const LeftBrace = symbol("{");
export const RightBrace = symbol("}");
export const Comma = symbol(",", FieldSeparator);
export const Semicolon = symbol(";", FieldSeparator);
export const Colon = symbol(":", SliceMark);
export const PlusColon = symbol("+:", SliceMark);
export const StarColon = symbol("*:", SliceMark);
export const Dot = symbol(".");
export const DotDot = symbol("..");
export const Assign = symbol("=");
export const Arrow = symbol("=>");
export const Ampersand = symbol("&");
export const Bang = symbol("!");

/** ASL0's `<` and `>` where they enclose slices or fields. */
export const LeftAngle = keyword("<");
export const RightAngle = keyword(">");
/** The line break after ASL0's `for a = b to c`. */
export const LineEnd = token("the end of the line", Lexer.NA);

export const OrOr = symbol("||", BinaryOperator);
export const AndAnd = symbol("&&", BinaryOperator);
export const Implies = token("`==>`", /==>|-->/, BinaryOperator);
export const Iff = token("`<=>`", /<=>|<->/, BinaryOperator);
export const Equal = symbol("==", BinaryOperator);
export const NotEqual = symbol("!=", BinaryOperator);
export const Less = symbol("<", BinaryOperator);
export const LessEqual = symbol("<=", BinaryOperator);
export const Greater = symbol(">", BinaryOperator);
export const GreaterEqual = symbol(">=", BinaryOperator);
export const Plus = symbol("+", BinaryOperator);
export const Minus = symbol("-", BinaryOperator);
export const PlusPlus = symbol("++", BinaryOperator);
export const ColonColon = symbol("::", BinaryOperator);
/** ASL0's `:` outside a slice. */
export const Concatenate = keyword(":", BinaryOperator);
export const Star = symbol("*", BinaryOperator);
export const Slash = symbol("/", BinaryOperator);
export const ShiftLeft = symbol("<<", BinaryOperator);
export const ShiftRight = symbol(">>", BinaryOperator);
export const Caret = symbol("^", BinaryOperator);
export const And = keyword("AND", BinaryOperator);
export const Or = keyword("OR", BinaryOperator);
export const Xor = keyword("XOR", BinaryOperator);
export const Div = keyword("DIV", BinaryOperator);
export const Divrm = keyword("DIVRM", BinaryOperator);
export const Mod = keyword("MOD", BinaryOperator);
export const Quot = keyword("QUOT", BinaryOperator);
export const Rem = keyword("REM", BinaryOperator);

export const Accessor = keyword("accessor");
export const Arbitrary = keyword("ARBITRARY");
export const ArrayOf = keyword("array");
export const As = keyword("as");
export const Assert = keyword("assert");
export const Begin = keyword("begin");
export const Bit = keyword("bit");
export const Bits = keyword("bits");
export const Case = keyword("case");
export const Catch = keyword("catch");
export const Constant = keyword("constant");
export const Do = keyword("do");
export const Else = keyword("else");
export const Elsif = keyword("elsif");
export const End = keyword("end");
export const Enumeration = keyword("enumeration");
export const For = keyword("for");
export const Func = keyword("func");
export const Getter = keyword("getter");
export const If = keyword("if");
export const ImplementationDefined = keyword("IMPLEMENTATION_DEFINED");
export const In = keyword("IN");
export const Integer = keyword("integer");
export const Is = keyword("is");
export const LoopLimit = keyword("looplimit");
export const Not = keyword("NOT");
export const Of = keyword("of");
export const Otherwise = keyword("otherwise");
export const Pass = keyword("pass");
export const Pragma = keyword("pragma");
export const RecurseLimit = keyword("recurselimit");
export const Register = keyword("__register");
export const Repeat = keyword("repeat");
export const Return = keyword("return");
export const See = keyword("SEE");
export const Setter = keyword("setter");
export const Subtypes = keyword("subtypes");
export const Then = keyword("then");
export const Throw = keyword("throw");
export const Try = keyword("try");
export const Type = keyword("type");
export const Typeof = keyword("typeof");
export const Undefined = keyword("UNDEFINED");
export const Unpredictable = keyword("UNPREDICTABLE");
export const Unreachable = keyword("unreachable");
export const Until = keyword("until");
export const When = keyword("when");
export const Where = keyword("where");
export const While = keyword("while");
export const With = keyword("with");

// Words that the grammar treats alike. The token's text tells them apart.
export const Direction = token("`to` or `downto`", Lexer.NA);
export const Print = token("`print` or `println`", Lexer.NA);
export const Qualifier = token("a qualifier", Lexer.NA);
export const SimpleType = token("`boolean`, `real` or `string`", Lexer.NA);
export const Storage = token("`var`, `let`, `constant` or `config`", Lexer.NA);
export const Structure = token("`record`, `exception` or `collection`", Lexer.NA);

const depthChanges = new Map([
  ...[LeftParen, LeftBracket, LeftBrace, LeftAngle].map((type) => [type, 1] as const),
  ...[RightParen, RightBracket, RightBrace, RightAngle].map((type) => [type, -1] as const),
  [DoubleBracket, 2],
]);

/** How many brackets a token opens. It is negative for one that closes. */
export function depthChange(type: TokenType): number {
  return depthChanges.get(type) ?? 0;
}
