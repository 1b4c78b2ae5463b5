// Which explanations apply to a syntax line. Where a symbol has several, each names its variants.
import type { AssemblerSymbol } from "../model.js";
import { symbolNames } from "./symbols.js";

/** Arm writes both `half-precision` and `half precision`, with and without commas. */
function plain(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, " ")
    .trim()} `;
}

function variantsOf({ description }: AssemblerSymbol): string | undefined {
  return /^For the ([^:]{1,500}) variants?:/.exec(description)?.[1];
}

export function symbolsFor(
  syntax: string,
  className: string,
  label: string,
  symbols: readonly AssemblerSymbol[],
): AssemblerSymbol[] {
  const names = [`${className} ${label}`, `${label} ${className}`, label, className]
    .map(plain)
    .filter((name) => name.trim() !== "");
  const items = (list: string): string[] => [list, ...list.split(/, | and /)].map(plain);
  const tests: ((list: string) => boolean)[] = [
    ...names.map((name) => (list: string) => items(list).includes(name)),
    ...names.map((name) => (list: string) => name.includes(plain(list))),
    ...names.map((name) => (list: string) => plain(list).includes(name)),
    ...names.map((name) => (list: string) => items(list).some((item) => name.includes(item))),
  ];

  const chosen = symbolNames(syntax).flatMap((name) => {
    const candidates = symbols.filter((symbol) => symbol.name === name);
    if (candidates.length < 2 || !candidates.some(variantsOf)) return candidates;
    const verdicts = tests.map((test) =>
      candidates.filter((each) => test(variantsOf(each) ?? "?")),
    );
    return verdicts.find((fitting) => fitting.length === 1) ?? [];
  });
  return symbols.filter((symbol) => chosen.includes(symbol));
}
