// What differs between two versions of a page, judged without running it.
import type { AssemblerSymbol, Encoding, Page, WordSet } from "../read/model.js";
import type { LibraryChanges, PageChanges } from "./report.js";
import type { Version } from "./version.js";

export class Changes {
  /** The names whose declarations were added, removed or edited. */
  private readonly edited = new Set<string>();
  private readonly reached = new Set<string>();
  private readonly replaced = new Set<string>();

  constructor(
    private readonly older: Version,
    private readonly newer: Version,
  ) {
    const [before, after] = [older, newer].map(({ program }) => program.libraryHashes());
    // A library that was not given has not been emptied.
    if (before.size === 0 || after.size === 0) return;
    for (const name of [...before.keys(), ...after.keys()]) {
      if (before.get(name) !== after.get(name)) this.edited.add(name);
    }
  }

  /** Undefined for a page that is the same in both versions. */
  ofPage(oldPage: Page, newPage: Page): PageChanges | undefined {
    const before = this.older.program.pageReach(oldPage);
    const after = this.newer.program.pageReach(newPage);
    // A name may be edited only in an overload that this page does not call.
    const reached = [...before.library.keys(), ...after.library.keys()].filter(
      (name) => this.edited.has(name) && before.library.get(name) !== after.library.get(name),
    );
    const replaced = [...before.replaced, ...after.replaced].filter((name) =>
      this.edited.has(name),
    );
    for (const name of reached) this.reached.add(name);
    for (const name of replaced) this.replaced.add(name);

    const differs = (view: (page: Page) => unknown): boolean =>
      JSON.stringify(view(oldPage)) !== JSON.stringify(view(newPage));
    const parts = [
      ...(before.own !== after.own ? (["pseudocode"] as const) : []),
      ...(differs(diagramsOf) ? (["encodings"] as const) : []),
      ...(differs(syntaxOf) ? (["syntax"] as const) : []),
    ];
    const library = [...new Set([...reached, ...replaced])].sort();
    return parts.length + library.length > 0 ? { parts, library } : undefined;
  }

  /** As far as the pages compared so far reach. */
  ofLibrary(): LibraryChanges {
    const others = [...this.edited].filter((name) => !this.reached.has(name)).sort();
    return {
      reached: [...this.reached].sort(),
      replaced: others.filter((name) => this.replaced.has(name)),
      unreached: others.filter((name) => !this.replaced.has(name)),
    };
  }
}

function spellWords({ fixed, excluded }: WordSet): string {
  const spell = ({ mask, value }: WordSet["fixed"]): string => `${value}/${mask}`;
  return [spell(fixed), ...excluded.map(spell).sort()].join("-");
}

/** Forms of one page differ in which fixed bits they name, so only names in use count. */
function diagramsOf({ classes, sharedDecode, operation }: Page): unknown {
  return classes.map(({ fields, shouldBe, encodings, decode }) => {
    const code = [decode, sharedDecode, operation].map((block) => block?.text).join("\n");
    const mentioned = new Set(code.replace(/\/\/.*/g, "").match(/\w+/g));
    const inUse = fields.filter(({ name }) => mentioned.has(name));
    return [
      inUse.map(({ name, low, width }) => `${name} ${low} ${width}`).sort(),
      [shouldBe.mask, shouldBe.value],
      encodings.map(({ words }) => words.map(spellWords).sort()),
    ];
  });
}

function syntaxOf({ classes }: Page): unknown {
  return classes.flatMap(({ encodings }) =>
    encodings.map(({ aliases = [], ...encoding }) => [
      spellSyntax(encoding),
      aliases.map((alias) => [spellSyntax(alias), unspaced(alias.preferred)]),
    ]),
  );
}

function spellSyntax({ syntax, symbols }: Pick<Encoding, "syntax" | "symbols">): unknown {
  return [unspaced(syntax), symbols.map(spellSymbol).sort()];
}

function spellSymbol({ name, description, table }: AssemblerSymbol): string {
  const rows = table?.rows.map(({ keys, text }) => `${keys.join()}=${text}`);
  // A field's name is in quotes in one form of a page, and a link in another.
  const words = description.replace(/["'`]/g, "");
  return unspaced(JSON.stringify([name, words, table?.columns, rows]));
}

function unspaced(text: string): string {
  return text.replace(/\s+/g, "");
}
