/** Only names that cannot be reserved words, globals or helpers are taken from the page. */
const safeName =
  /^([BCDHPQSTVWXZ][A-Za-z]{0,3}\d?|[Ra-z]|[psu]?imm[a-z\d]{0,2}|(index|offs|op)\d?|amount|choice|cond|extend|label|lsb|nzcv|optional|pattern|shift|width)$/;

/** The constants of one function. Equal code shares a name. */
export class Locals {
  private readonly names = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** Gives code that stands for `code`: its name, unless it is no longer than one. */
  declare(symbol: string, code: string): string {
    const known = /^\w+$/.test(code) ? code : this.names.get(code);
    if (known) return known;
    const word = symbol.replace(/\|.*|[<>]/g, "");
    const stem = safeName.test(word) ? word : word === "2" ? "half" : "operand";
    let name = stem;
    for (let n = 2; this.taken.has(name); n++) name = `${stem}${n}`;
    this.taken.add(name);
    this.names.set(code, name);
    return name;
  }

  /** A line that was given up on may have left constants that nothing reads. */
  reachedFrom(result: string): string[] {
    const read = new Set(namesIn(result));
    const declarations: string[] = [];
    for (const [code, name] of [...this.names].reverse()) {
      if (!read.has(name)) continue;
      declarations.unshift(`const ${name} = ${code};`);
      for (const each of namesIn(code)) read.add(each);
    }
    return declarations;
  }
}

/** A constant is read as a whole placeholder, an argument or the left of a comparison. */
function namesIn(code: string): string[] {
  return code.match(/(?<=^|\$\{|\(|, |&& )\w+(?=$|[},)]| ===| \?\?| &&)/g) ?? [];
}
