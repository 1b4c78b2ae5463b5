// Turns one syntax line into a TypeScript template.
import { intersect } from "../../read/markup/word-sets.js";
import type { AssemblerSymbol, Field, WordSet } from "../../read/model.js";
import { Description } from "./description.js";
import { giveUp, linear } from "./fields.js";
import { immediateOperand } from "./immediates.js";
import { listedValues } from "./listed-values.js";
import type { Operand, Piece } from "./operand.js";
import { isRegister, registerOperand } from "./registers.js";
import { specialOperand } from "./special-operands.js";
import { type Declare, tableOperand } from "./tables.js";
import { type Part, parseTemplate } from "./template.js";

export class Line {
  /** An alias adds the operands that only its equivalent line defines. */
  readonly operands = new Map<string, Operand>();

  constructor(
    private readonly source: { syntax: string; symbols: readonly AssemblerSymbol[] },
    private readonly fields: readonly Field[],
    private readonly declare: Declare,
  ) {}

  /** TypeScript of type `string | undefined`. */
  code(): string {
    return template(this.pieces(parseTemplate(this.source.syntax)));
  }

  /** Whether the tables of the line already leave all these words without text. */
  omits(words: WordSet): boolean {
    const parts = parseTemplate(this.source.syntax).filter(
      ({ kind }) => kind === "symbol" || kind === "list",
    );
    return this.operandsIn(parts).some(
      ({ domain }) => domain && intersect(domain, [words]).length === 0,
    );
  }

  operand(name: string): Operand {
    const operand = this.operands.get(name) ?? this.read(name);
    this.operands.set(name, operand);
    return operand;
  }

  private symbol(name: string): AssemblerSymbol {
    const [symbol, second] = this.source.symbols.filter((each) => each.name === name);
    return symbol && !second ? symbol : giveUp();
  }

  private read(name: string): Operand {
    const symbol = this.symbol(name);
    const table = symbol.table ?? listedValues(symbol.description);
    if (table) return tableOperand(symbol, table, this.fields, this.declare);
    const describe = (other: string): Description =>
      new Description(this.symbol(other).description, this.fields);
    const description = describe(name);
    const special = specialOperand(description);
    if (special) return special;
    if (isRegister(name, description)) return registerOperand(name, description, describe);
    return /^<[a-z]/.test(name) ? immediateOperand(description) : giveUp();
  }

  private pieces(parts: readonly Part[]): Piece[] {
    const pieces: Piece[] = [];
    const previous = (): string => {
      const piece = pieces.pop() ?? giveUp();
      return typeof piece === "string" ? giveUp() : piece.code;
    };
    for (const [i, part] of parts.entries()) {
      const next = parts.at(i + 1);
      if (part.kind === "text") {
        pieces.push(part.text.toLowerCase());
      } else if (part.kind === "list") {
        pieces.push(...this.list(part.parts));
      } else if (part.kind === "choice") {
        pieces.push(this.choice(part.options));
      } else if (part.kind === "optional" && next?.kind === "text" && next.text === "]!") {
        // LLVM always prints an offset that is written back.
        pieces.push(...this.pieces(part.parts));
      } else if (part.kind === "optional") {
        const shift = this.operandsIn(part.parts).at(0)?.foldedShift;
        if (shift) pieces.push({ code: `shiftedImmediate(${previous()}, ${shift})` });
        else pieces.push(...this.optional(part.parts));
      } else {
        const { pieces: own, joinedBy, foldedShift } = this.operand(part.name);
        if (foldedShift) giveUp();
        const whole = joinedBy ? [{ code: `${joinedBy}(${previous()}, ${expression(own)})` }] : own;
        pieces.push(...whole.map((piece) => this.named(part.name, piece)));
      }
    }
    return pieces;
  }

  private named(symbol: string, piece: Piece): Piece {
    return typeof piece === "string" ? piece : { code: this.declare(symbol, piece.code) };
  }

  private operandsIn(parts: readonly Part[]): Operand[] {
    return parts.flatMap((part) => {
      if (part.kind === "text") return [];
      if (part.kind === "symbol") return [this.operand(part.name)];
      return this.operandsIn(part.kind === "choice" ? part.options.flat() : part.parts);
    });
  }

  /** It is left out when all that it holds has its default value. */
  private optional(parts: readonly Part[]): Piece[] {
    const operands = this.operandsIn(parts);
    if (operands.length === 0) {
      const text = parts.length === 1 && parts[0].kind === "text" ? parts[0].text : giveUp();
      if (/^, (LSL )?#0$/.test(text)) return [];
      if (/^, VGx[24]$/.test(text)) return [text.toLowerCase()];
      // A word such as the `{2}` of a mnemonic is a symbol without brackets.
      const name = text.trim();
      const { pieces, isDefault = giveUp() } = this.operand(name);
      return name === text ? [...pieces] : [this.unless(isDefault, [" ", ...pieces])];
    }
    const pieces = this.pieces(parts);
    // LLVM always prints an element index.
    if (pieces[0] === "[" && pieces.at(-1) === "]") return pieces;
    const isDefault = operands.map((operand) => operand.isDefault ?? giveUp()).join(" && ");
    return [this.unless(isDefault, pieces)];
  }

  private unless(condition: string, pieces: readonly Piece[]): Piece {
    return { code: this.declare("optional", `${condition} ? "" : ${template(pieces)}`) };
  }

  /** The option whose condition holds, or else the first that has any text. */
  private choice(options: readonly (readonly Part[])[]): Piece {
    const incomplete = this.operandsIn(options[0]).some(({ isIncomplete }) => isIncomplete);
    const codes = options.slice(0, incomplete ? 1 : undefined).map((parts) => {
      const when = this.operandsIn(parts).at(0)?.when;
      const code = template(this.pieces(parts));
      return when ? `(${when} ? ${code} : undefined)` : code;
    });
    return { code: this.declare("choice", codes.join(" ?? ")) };
  }

  private list(parts: readonly Part[]): Piece[] {
    const names = parts.flatMap((part) =>
      part.kind === "symbol" && /^<[ZVP][a-z]/.test(part.name) ? [part.name] : [],
    );
    const count = this.consecutiveCount(names, parts);
    if (count > 2 && names[0].startsWith("<Z")) {
      const last = parts.findLastIndex(
        (part) => part.kind === "symbol" && names.includes(part.name),
      );
      const suffix = template(trimmed(this.pieces(parts.slice(last + 1))));
      const first = expression(this.operand(names[0]).pieces.slice(1));
      return ["{ ", { code: `zRegisterRange(${first}, ${count}, ${suffix})` }, " }"];
    }
    if (parts.some(endsInDash) && count !== 2) giveUp();
    const commas = parts.map((part) =>
      endsInDash(part) ? { ...part, text: part.text.replace(/ ?- ?$/, ", ") } : part,
    );
    const pieces = trimmed(this.pieces(commas));
    // LLVM puts no spaces inside the braces of a tile slice.
    return pieces.at(-1) === "]" ? ["{", ...pieces, "}"] : ["{ ", ...pieces, " }"];
  }

  /** How many registers a list holds if they follow each other, and otherwise 0. */
  private consecutiveCount(names: readonly string[], parts: readonly Part[]): number {
    if (names.length < 2) return 0;
    const register = (name: string): NonNullable<Operand["register"]> =>
      this.operand(name).register ?? giveUp();
    const { base, offset } = register(names[0]);
    const isRange = parts.some(endsInDash);
    // Some pages give the second of a pair the same field as the first, and leave out "plus 1".
    const second = register(names[1]);
    if (second.base === base && second.offset === offset) {
      if (names.length !== 2 || isRange || !names[1].endsWith("2>")) giveUp();
      const [prefix] = this.operand(names[0]).pieces;
      const code = `(${linear(base, 1, offset + 1)} % ${prefix === "p" ? 16 : 32})`;
      this.operands.set(names[1], {
        pieces: [prefix, { code }],
        register: { base, offset: offset + 1 },
      });
    }
    const members = names.map(register);
    const follows = members.every(
      (each, i) => each.base === base && (isRange || each.offset === offset + i),
    );
    return follows ? members[members.length - 1].offset - offset + 1 : 0;
  }
}

function endsInDash(part: Part): part is Extract<Part, { kind: "text" }> {
  return part.kind === "text" && /- ?$/.test(part.text);
}

function trimmed(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece, i) => {
    if (typeof piece !== "string") return piece;
    const text = i === 0 ? piece.trimStart() : piece;
    return i === pieces.length - 1 ? text.trimEnd() : text;
  });
}

function template(pieces: readonly Piece[]): string {
  const text = pieces
    .map((piece) => (typeof piece === "string" ? piece : `\${${piece.code}}`))
    .join("");
  return pieces.every((piece) => typeof piece === "string")
    ? JSON.stringify(text)
    : `asm\`${text}\``;
}

/** The code of an operand that is a single number. */
export function expression(pieces: readonly Piece[]): string {
  const [piece, second] = pieces.filter((each) => each !== "");
  return typeof piece === "object" && !second ? piece.code : giveUp();
}
