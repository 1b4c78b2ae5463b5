// The errata in force for one build, and which of them have been needed.
import { type Diagnostic, placeOf } from "../../diagnostics/diagnostic.js";
import { edit } from "../edits.js";
import type { CodeBlock, Page, Place, Repair } from "../model.js";
import { badErratum, type Erratum, type Part } from "./format.js";
import { editsFor, occurrences, squeeze } from "./match.js";

export class Errata {
  /** Faults in the errata themselves. Applying them may add more. */
  readonly diagnostics: Diagnostic[];
  private readonly byPage = new Map<string, Erratum[]>();
  private readonly used = new Set<Erratum>();

  /** Earlier errata take precedence. */
  constructor(errata: readonly Erratum[], diagnostics: readonly Diagnostic[]) {
    this.diagnostics = [...diagnostics];
    for (const erratum of errata) {
      const key = squeeze(erratum.page);
      const known = this.byPage.get(key);
      if (known) known.push(erratum);
      else this.byPage.set(key, [erratum]);
    }
  }

  /** The errata for a part of a page whose match lies in `text`. */
  matching(page: string, part: Part, text: string): Erratum[] {
    return this.about(page, part).filter(({ match }) => occurrences(text, match).length > 0);
  }

  /** Records that an erratum has changed something. */
  use(erratum: Erratum, page: string, place: Place): Repair {
    this.used.add(erratum);
    const origin = erratum.builtIn ? "built-in" : "your own";
    return { kind: "erratum", page, place, description: `${erratum.reason} (${origin})` };
  }

  reject(erratum: Erratum, message: string): void {
    if (!this.used.has(erratum)) this.diagnostics.push(badErratum(erratum.place, message));
    this.used.add(erratum);
  }

  /** Whether an erratum whose match is found so many times may be applied. */
  admits(erratum: Erratum, count: number): boolean {
    if (count <= 1 || erratum.all) return true;
    const message = `The match is found ${count} times. Lengthen it, or add "all": true.`;
    if (!erratum.builtIn) this.reject(erratum, message);
    return false;
  }

  /** Mends all the pseudocode of one page or library entry. */
  mendCode(page: string, code: readonly CodeBlock[]): { blocks: CodeBlock[]; repairs: Repair[] } {
    let blocks = [...code];
    const repairs: Repair[] = [];
    for (const erratum of this.about(page, "code")) {
      const edits = blocks.map(({ text }) => editsFor(text, erratum));
      if (!this.admits(erratum, edits.flat().length)) continue;
      blocks = blocks.map((block, i) => {
        if (edits[i].length === 0) return block;
        repairs.push(this.use(erratum, page, placeOf(block, edits[i][0].start)));
        return edit(block, edits[i]);
      });
    }
    return { blocks, repairs };
  }

  mendBlock(name: string, block: CodeBlock): { block: CodeBlock; repairs: Repair[] } {
    const { blocks, repairs } = this.mendCode(name, [block]);
    return { block: blocks[0], repairs };
  }

  mendPage(page: Page): { page: Page; repairs: Repair[] } {
    const { title, classes, sharedDecode, operation } = page;
    const code = [...classes.map(({ decode }) => decode), sharedDecode ?? [], operation ?? []];
    const { blocks, repairs } = this.mendCode(title, code.flat());
    if (repairs.length === 0) return { page, repairs };
    return {
      page: {
        ...page,
        classes: classes.map((each, i) => ({ ...each, decode: blocks[i] })),
        ...(sharedDecode && { sharedDecode: blocks[classes.length] }),
        ...(operation && { operation: blocks.at(-1) }),
      },
      repairs,
    };
  }

  /** An error for each of the user's errata that has changed nothing. */
  unused(): Diagnostic[] {
    return [...this.byPage.values()]
      .flat()
      .filter((erratum) => !erratum.builtIn && !this.used.has(erratum))
      .map(({ page, match, place }) => ({
        severity: "error",
        code: "unused-erratum",
        message: `The erratum for ${page} that matches ${JSON.stringify(match)} changes nothing.`,
        place,
      }));
  }

  about(page: string, part: Part): Erratum[] {
    return this.byPage.get(squeeze(page))?.filter((erratum) => erratum.part === part) ?? [];
  }
}
