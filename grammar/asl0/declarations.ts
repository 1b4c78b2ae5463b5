// ASL0's declarations, which complete its grammar.
import { EOF } from "chevrotain";
import type {
  Declaration,
  Name,
  Parameter,
  Statement,
  SubprogramDeclaration,
  Type,
} from "../ast.js";
import type { Bare } from "../common/rules.js";
import * as T from "../tokens.js";
import { hasCommentInside } from "./layout.js";
import { Asl0Statements } from "./statements.js";

type Signature = Pick<SubprogramDeclaration, "parameters" | "brackets">;

export class Asl0Parser extends Asl0Statements {
  readonly declarations = this.rule("declarations", (): Declaration[] => {
    const declarations: Declaration[] = [];
    this.MANY(() => {
      this.margin = this.ACTION(() => this.indentation() ?? 0);
      declarations.push(this.use(this.declaration));
    });
    return declarations;
  });

  private readonly declaration = this.choice<Declaration>(
    "declaration",
    "a declaration",
    () => this.use(this.typeDeclaration),
    () => this.terminated(this.constant),
    [() => !this.sees(T.LeftBracket, 2), () => this.terminated(this.array)],
    [() => this.seesTypedName(), () => this.typedDeclaration()],
    () => this.procedureOrSetter(),
  );

  private readonly constant = this.node<Declaration>("constant", () => {
    this.take(T.Constant);
    const type = this.optionIf(
      () => this.seesTypedName(),
      () => this.use(this.type),
    );
    const name = this.use(this.dottedName);
    return { kind: "global", storage: "constant", name, type, value: this.use(this.initialValue) };
  });

  /** `array T name[0..7]` */
  private readonly array = this.node<Declaration>("array", () => {
    const start = this.start();
    const element = this.after(T.ArrayOf, this.type);
    const name = this.use(this.dottedName);
    const index = this.use(this.arrayIndex);
    const type: Type = { kind: "array", index, element, span: this.spanFrom(start) };
    return { kind: "global", storage: "var", name, type };
  });

  /** `T f(…)`, `T f[…]`, `T f` with a body, or the variable `T x`. */
  private typedDeclaration(): Bare<Declaration> {
    const { margin } = this;
    const type = this.use(this.type);
    const name = this.use(this.dottedName);
    const signature = this.use(this.signature);
    const bare = signature.brackets === "none";
    const value = this.optionIf(
      () => bare,
      () => this.after(T.Assign, this.expression),
    );
    if (value && !this.sees(T.Semicolon)) this.ACTION(() => this.missing("`;`"));
    const body = this.useWith(this.subprogramBody, margin);
    if (bare && !body) return { kind: "global", storage: "var", name, type, value };
    const role = signature.brackets === "round" ? "function" : "getter";
    return { ...subprogram(role, name, signature, body), result: type };
  }

  /** `f(…)`, `f[…] = T value` or `f = T value` */
  private procedureOrSetter(): Bare<Declaration> {
    const { margin } = this;
    const name = this.use(this.dottedName);
    const signature = this.use(this.signature);
    const newValue = this.OPTION(() => this.after(T.Assign, this.typedName));
    if (!newValue && signature.brackets !== "round") this.missing("`(` or `=`");
    const body = this.useWith(this.subprogramBody, margin);
    return { ...subprogram(newValue ? "setter" : "function", name, signature, body), newValue };
  }

  private readonly signature = this.rule("signature", (): Signature => {
    const square = this.OPTION(() => this.use(this.squareParameters));
    // A bare getter's body may begin with `(a, b) = …`.
    const round = this.optionIf(
      () =>
        !square && (this.indentation() === undefined || !this.sees(T.Assign, this.pastBrackets())),
      () => this.use(this.roundParameters),
    );
    return {
      parameters: round ?? square ?? [],
      brackets: round ? "round" : square ? "square" : "none",
    };
  });

  private readonly parameter = this.node<Parameter>("parameter", () => ({
    type: (this.OPTION1(() => this.take(T.Constant)), this.use(this.type)),
    byReference: this.OPTION(() => this.take(T.Ampersand)) !== undefined,
    name: this.use(this.name),
  }));

  private readonly roundParameters = this.enclosed(
    "roundParameters",
    [T.LeftParen, T.RightParen],
    () => this.parameter,
  );
  private readonly squareParameters = this.enclosed(
    "squareParameters",
    [T.LeftBracket, T.RightBracket],
    () => this.parameter,
  );

  /** A block; or for none, a `;`, which some releases leave out before a blank line. */
  private readonly subprogramBody = this.rule("subprogramBody", (margin: number) => {
    const semicolon = this.OPTION(() => this.take(T.Semicolon));
    const hasBody = this.ACTION(() => !semicolon && !this.endsPrototype(margin));
    return this.optionIf(
      () => hasBody,
      () => this.useWith(this.body, margin),
    );
  });

  private endsPrototype(margin: number): boolean {
    if (this.isInside(margin)) return false;
    const gap = this.gap();
    return !hasCommentInside(gap, margin) && (this.sees(EOF) || /\n[ \t\r]*\n/.test(gap));
  }

  constructor(options?: { validate: boolean }) {
    super(options);
    this.performSelfAnalysis();
  }
}

function subprogram(
  role: SubprogramDeclaration["role"],
  name: Name,
  { parameters, brackets }: Signature,
  body: Statement[] | undefined,
): Bare<SubprogramDeclaration> {
  return { kind: "subprogram", role, name, qualifiers: [], widths: [], parameters, brackets, body };
}
