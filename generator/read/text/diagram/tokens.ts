// The things that a row of a diagram holds, in order.

export type Token = { readonly text: string; readonly start: number } & (
  | { readonly kind: "bit" | "should-be"; readonly digits: string; readonly width: 1 }
  | { readonly kind: "not"; readonly digits: string; readonly width: number }
  | {
      readonly kind: "name";
      readonly name: string;
      /** Only where the name says so: `rot:2`, `opc<2:1>`. */
      readonly width: number | undefined;
      /** The lowest bit of the field that this is: 1 in `opc<2:1>`. */
      readonly offset: number;
    }
  | { readonly kind: "junk"; readonly width?: undefined }
);

export type NameToken = Extract<Token, { kind: "name" }>;

const pattern =
  /(?:!=|≠) {0,3}([01x]+)\b|\(([01])\)|([01x]+)(?![\w.])|([A-Za-z_]\w*)(?::(\d\d?)\b|[<[](\d\d?)(?::(\d\d?))?[>\]])?|[^\s|]+/g;

export function tokensOf(row: string): Token[] {
  return [...row.matchAll(pattern)].flatMap((match): Token[] => {
    const { 0: text, 1: not, 2: shouldBe, 3: bits, 4: name, index: start } = match;
    const [width, high, low = high] = match.slice(5);
    if (not) return [{ kind: "not", text, start, digits: not, width: not.length }];
    if (shouldBe) return [{ kind: "should-be", text, start, digits: shouldBe, width: 1 }];
    if (bits) {
      return [...bits].map((digits, i) => ({
        kind: "bit",
        text: digits,
        start: start + i,
        digits,
        width: 1,
      }));
    }
    const given = high ? Number(high) - Number(low) + 1 : width ? Number(width) : undefined;
    if (!name || (given !== undefined && given < 1)) return [{ kind: "junk", text, start }];
    return [{ kind: "name", text, start, name, width: given, offset: Number(low ?? 0) }];
  });
}

export function namesIn(row: string): string[] {
  return tokensOf(row).flatMap((token) => (token.kind === "name" ? [token.name] : []));
}

/** Some converters copy a wide cell into each of its 32 columns, which gives a name its width. */
export function withoutRepeats(row: string): string {
  const cells = row.split("\t");
  if (cells.length !== 32) return row;
  const single = cells.map((cell, i) => {
    if (!/^(?!x+$)[A-Za-z!≠]/.test(cell)) return cell;
    if (cell === cells[i - 1]) return "";
    const width = [...cells.slice(i), ""].findIndex((each) => each !== cell);
    return width > 1 && /^\w+$/.test(cell) ? `${cell}:${width}` : cell;
  });
  return single.join("\t");
}
