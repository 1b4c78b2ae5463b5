/** The constants of one function. Equal code shares a name. */
export class Locals {
  private readonly names = new Map<string, string>();

  declare(symbol: string, code: string): string {
    const known = this.names.get(code);
    if (known) return known;
    // Only names that cannot be reserved words or helpers are taken from the page.
    const word = symbol.replace(/[<>]/g, "");
    const isSafe =
      /^([A-Z][A-Za-z]?|[a-z]|shift|amount|extend|index\d?|pattern|cond|optional|choice)$/;
    const stem = isSafe.test(word) ? word : word === "2" ? "half" : "operand";
    const taken = new Set(this.names.values());
    let name = stem;
    for (let n = 2; taken.has(name); n++) name = `${stem}${n}`;
    this.names.set(code, name);
    return name;
  }

  /** A line that was given up on may have left constants that nothing reads. */
  reachedFrom(result: string): string[] {
    const declarations: string[] = [];
    let readers = result;
    for (const [code, name] of [...this.names].reverse()) {
      if (!new RegExp(`(\\$\\{|\\(|^|&& )${name}(\\}|,| ===)`, "m").test(readers)) continue;
      declarations.unshift(`const ${name} = ${code};`);
      readers += `\n${code}`;
    }
    return declarations;
  }
}
