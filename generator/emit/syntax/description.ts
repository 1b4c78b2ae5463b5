// Takes a symbol's description apart. Every clause must be recognised, or nothing is printed.
import type { Field } from "../../read/model.js";
import { type Bits, bitsOf, giveUp } from "./fields.js";

/** `bits * scale + offset`, reduced by `modulus`. */
export interface Formula {
  readonly bits: Bits;
  readonly scale: number;
  readonly offset: number;
  readonly modulus?: number;
  /** False if the description only names the bits. */
  readonly explicit: boolean;
}

/** Sentences that say nothing about how an operand is spelled. */
const remarks = [
  /^For the [^:]{1,200} variants?: /i,
  / <\w+> must be an even-numbered register\./,
  / The value returned is: .*/,
  / For details of the range of constants .*/,
  / This syntax is only for encodings that are not \w+ using <\w+>\./,
  / The encodings that are allocated to architectural hint .*/,
  / It must be absent when <extend> is absent, is required when <extend> is LSL, and is optional when <extend> is present but not LSL\./,
  / holding a shift amount from 0 to \d+ in its bottom \d bits/,
  /(?<=the) range(?= prefetch)/,
  / \(an integer multiple of \d+\)/,
];

/** Words that would change a value. None may be left once the known clauses are taken. */
const arithmetic =
  /\b(times|plus|minus|modulo|multiples?|multiplied|divided|scaled|shifted|invert\w*|inverse|negat\w+|complement|default\w*|exclud\w+|except|unless|restricted|must|range|encoded|twice|half|log\w*|even|odd|less|more|not|next|after|following|previous|before|above|below|revers\w+|other)\b/i;

const reference = `("[^"]{1,60}"|\\([\\w :]{1,60}\\)|\\w+(?:<[\\d:]+>)?(?::\\w+(?:<[\\d:]+>)?)*)`;
const number = String.raw`(-?\d{1,9})`;

const patterns = new Map<string, RegExp>();

function compiled(clause: RegExp | string): RegExp {
  if (typeof clause !== "string") return clause;
  return patterns.get(clause) ?? patterns.set(clause, new RegExp(clause)).get(clause)!;
}

export class Description {
  private rest: string;

  constructor(
    text: string,
    readonly fields: readonly Field[],
  ) {
    if (text.length > 5000) giveUp();
    this.rest = remarks.reduce((rest, remark) => rest.replace(remark, ""), text.trim());
  }

  has(clause: RegExp): boolean {
    return clause.test(this.rest);
  }

  /** Removes a clause and gives its groups, counting from 0. */
  take(clause: RegExp | string): string[] | undefined {
    const match = compiled(clause).exec(this.rest);
    if (!match) return undefined;
    this.rest = this.rest.replace(match[0], " ");
    return match.slice(1);
  }

  takeRange(): [min: number, max: number] | undefined {
    const range = this.take(`in the range (?:of )?${number} to ${number}(?=[,. ]|$)(?!.\\d)`);
    return range && [Number(range[0]), Number(range[1])];
  }

  /** A clause of its own that ends the description, so that no other words can qualify it. */
  private takeLast(clause: string): string[] | undefined {
    return this.take(`(?<=,|\\b(?:and|immediate|index)) +${clause}[ ,.]*$`);
  }

  takeFormula(): Formula {
    const formula = (source: string, scale = "1", offset = "0", explicit = true): Formula => ({
      bits: bitsOf(source, this.fields),
      scale: Number(scale),
      offset: Number(offset),
      explicit,
    });
    let match = this.takeLast(
      `encoded as ${number} (?:minus ${reference}|- UInt\\(${reference}\\))`,
    );
    if (match) return formula(match[1] ?? match[2], "-1", match[0]);
    match = this.takeLast(`encoded as UInt\\(${reference}\\) - (\\d{1,9})`);
    if (match) return formula(match[0], "1", `-${match[1]}`);
    match = this.takeLast(
      `encoded as ${reference}(?: field)?(?: times ${number})?(?: (?:plus |\\+)${number})?(?: modulo ${number})?`,
    );
    if (match) {
      const modulus = match[3] === undefined ? {} : { modulus: Number(match[3]) };
      return { ...formula(match[0], match[1], match[2]), ...modulus };
    }
    match =
      // An alias repeats one register in several fields, which its condition requires to be equal.
      this.takeLast(String.raw`encoded in the ("\w+")(?:, "\w+")* and "\w+" fields`) ??
      this.takeLast(`encoded in (?:the )?${reference}(?: fields?)?(?: as <\\w+>/${number})?`) ??
      this.takeLast(`in the ${reference} field`) ??
      giveUp();
    return formula(match[0], match[1], "0", match[1] !== undefined);
  }

  /** What is left must be one sentence of prose, with no number or arithmetic in it. */
  finish(): void {
    const prose = this.rest.replace(/\b\d+-bit\b|\bbits<\d+:\d+>/g, "");
    if (!/^[A-Za-z&,' ()-]*\.?[ ,]*$/.test(prose) || arithmetic.test(prose)) giveUp();
  }
}
