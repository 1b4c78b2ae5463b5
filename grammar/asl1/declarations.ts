// ASL1's declarations, which complete its grammar.
import type { TokenType } from "chevrotain";
import type {
  Declaration,
  Parameter,
  Qualifier,
  Statement,
  Storage,
  SubprogramDeclaration,
  Type,
  TypeDeclaration,
  WidthParameter,
} from "../ast.js";
import * as T from "../tokens.js";
import { Asl1Statements } from "./statements.js";

type Signature = Pick<SubprogramDeclaration, "name" | "widths" | "parameters" | "brackets">;

/** What one `func`, `getter` or `setter` says of itself. */
type Part = Omit<SubprogramDeclaration, "kind" | "qualifiers" | "span"> & {
  qualifiers?: Qualifier[];
};

export class Asl1Parser extends Asl1Statements {
  readonly declarations = this.rule("declarations", (): Declaration[] => {
    const groups: Declaration[][] = [];
    this.MANY(() => groups.push(this.use(this.declaration)));
    return groups.flat();
  });

  private readonly declaration = this.rule(
    "declaration",
    this.oneOf<Declaration[]>(
      "a declaration",
      () => this.use(this.subprograms),
      () => this.terminated(this.globals),
      () => [this.terminated(this.typeDeclaration)],
      () => [this.terminated(this.pragma)],
    ),
  );

  private readonly globals = this.rule("globals", (): Declaration[] => {
    const start = this.start();
    const storage = this.take(T.Storage).image as Storage;
    const names = this.use(this.names);
    const type = this.OPTION(() => this.after(T.Colon, this.type));
    const value = this.optionIf(
      () => names.length === 1,
      () => this.after(T.Assign, this.expression),
    );
    const span = this.spanFrom(start);
    return this.ACTION(() => {
      if (!type && !value) this.missing(names.length > 1 ? "`:`" : "`:` or `=`");
      return names.map((name) => ({ kind: "global", storage, name, type, value, span }));
    });
  });

  private readonly typeDeclaration = this.node<TypeDeclaration>("typeDeclaration", () => ({
    kind: "type",
    name: this.after(T.Type, this.name),
    type: this.OPTION1(() => this.after(T.Of, this.declaredType)),
    supertype: this.OPTION2(() => this.after(T.Subtypes, this.name)),
    extraFields: this.OPTION3(() => this.after(T.With, this.fields)),
  }));

  /** Early ASL1 writes a record or exception that has no fields without braces. */
  private readonly declaredType = this.rule("declaredType", (): Type => {
    const type = this.use(this.type);
    return type.kind === "named" && (type.name === "record" || type.name === "exception")
      ? { kind: type.name, fields: [], span: type.span }
      : type;
  });

  private readonly subprograms = this.rule("subprograms", (): SubprogramDeclaration[] => {
    const start = this.start();
    const qualifiers = this.use(this.qualifiers);
    const parts = this.use(this.subprogramParts);
    const span = this.spanFrom(start);
    return this.ACTION(() =>
      parts.map((part) => ({
        kind: "subprogram",
        ...part,
        qualifiers: [...qualifiers, ...(part.qualifiers ?? [])],
        span,
      })),
    );
  });

  private readonly qualifiers = this.rule("qualifiers", (): Qualifier[] => {
    const qualifiers: Qualifier[] = [];
    this.MANY(() => qualifiers.push(this.take(T.Qualifier).image as Qualifier));
    return qualifiers;
  });

  private readonly subprogramParts = this.rule(
    "subprogramParts",
    this.oneOf<Part[]>(
      "`func` or `accessor`",
      () => [
        {
          role: "function",
          ...this.after(T.Func, this.signature),
          result: this.OPTION1(() => this.after(T.Arrow, this.type)),
          recursionLimit: this.OPTION2(() => this.after(T.RecurseLimit, this.expression)),
          body: this.use(this.body),
        },
      ],
      () => this.use(this.accessor),
      // Early ASL1 declares the two halves of an accessor apart.
      () => [
        {
          role: "getter",
          ...this.after(T.Getter, this.signature),
          result: this.after(T.Arrow, this.type),
          body: this.use(this.body),
        },
      ],
      () => [
        {
          role: "setter",
          ...this.after(T.Setter, this.signature),
          newValue: this.after(T.Assign, this.typedName),
          body: this.use(this.body),
        },
      ],
    ),
  );

  private readonly accessor = this.rule("accessor", (): Part[] => {
    const signature = this.after(T.Accessor, this.signature);
    const newValue = this.after(T.Iff, this.typedName);
    const getter: Part = { role: "getter", ...signature, result: newValue.type };
    const setter: Part = { role: "setter", ...signature, newValue };
    const half = (keyword: TokenType, part: Part): Part => {
      const qualifiers = this.use(this.qualifiers);
      const body = this.after(keyword, this.statements);
      this.use(this.end);
      return { ...part, qualifiers, body };
    };
    return this.OR1<Part[]>([
      { ALT: () => (this.take(T.Semicolon), [getter, setter]) },
      {
        ALT: () => {
          this.OPTION(() => this.take(T.Begin));
          const halves = this.OR2<Part[]>([
            {
              GATE: () => this.sees(T.Setter),
              IGNORE_AMBIGUITIES: true,
              ALT: () => [half(T.Setter, setter), half(T.Getter, getter)].reverse(),
            },
            { ALT: () => [half(T.Getter, getter), half(T.Setter, setter)] },
          ]);
          this.use(this.end);
          return halves;
        },
      },
    ]);
  });

  private readonly signature = this.rule("signature", (): Signature => {
    const name = this.use(this.name);
    const widths = this.OPTION1(() => this.use(this.widthParameters)) ?? [];
    const round = this.OPTION2(() => this.use(this.roundParameters));
    const square = this.optionIf(
      () => !round,
      () => this.use(this.squareParameters),
    );
    const brackets = round ? "round" : square ? "square" : "none";
    return { name, widths, parameters: round ?? square ?? [], brackets };
  });

  private readonly widthParameter = this.node<WidthParameter>("widthParameter", () => ({
    name: this.use(this.name),
    type: this.OPTION(() => this.after(T.Colon, this.type)),
  }));

  private readonly parameter = this.rule("parameter", (): Parameter => ({
    ...this.use(this.typedName),
    byReference: false,
  }));

  private readonly widthParameters = this.enclosed(
    "widthParameters",
    [T.LeftBrace, T.RightBrace],
    () => this.widthParameter,
  );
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

  private readonly body = this.rule(
    "body",
    this.oneOf<Statement[] | undefined>(
      "`begin`",
      () => {
        const body = this.after(T.Begin, this.statements);
        this.use(this.end);
        return body;
      },
      () => void this.take(T.Semicolon),
    ),
  );

  constructor(options?: { validate: boolean }) {
    super(options);
    this.performSelfAnalysis();
  }
}
