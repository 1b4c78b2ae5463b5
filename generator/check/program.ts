import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { CodeBlock, Page } from "../read/model.js";
import { Rejection, attempt } from "./faults.js";
import {
  hashDefinition,
  hashesByName,
  hashText,
  hashTree,
  isSubprogram,
  reachable,
  releaseFingerprint,
} from "./fingerprints.js";
import type { Definition, SubprogramDefinition } from "./names/definition.js";
import { Definitions } from "./names/definitions.js";
import { Globals } from "./names/globals.js";
import { UnknownName } from "./names/unknown.js";
import { ownSpec, type OwnSpec } from "./own-spec.js";
import { analysePage, type PageAnalysis } from "./page.js";
import { matchingStandIn } from "./stand-ins.js";
import type { CheckedPage, Subprogram } from "./typed.js";

/** A page's ASL and the release's declarations that it reaches, as hashes. */
export interface PageReach {
  readonly own: string;
  /** By name. Overloads, and a getter with its setter, share one entry. */
  readonly library: ReadonlyMap<string, string>;
  /** The names that it takes from the environment, whether or not the release has them too. */
  readonly replaced: ReadonlySet<string>;
}

/** A release's library between our environment and our prelude. All of it is checked lazily. */
export class Program {
  private readonly globals: Globals;
  private readonly byId = new Map<string, SubprogramDefinition>();
  private readonly standIns = new Map<SubprogramDefinition, SubprogramDefinition | undefined>();
  /** A page is usually checked and fingerprinted together. To keep them all would cost memory. */
  private latest?: { readonly page: Page; readonly analysis: PageAnalysis };

  constructor(
    library: readonly CodeBlock[],
    private readonly own: OwnSpec = ownSpec(),
  ) {
    const { environment, prelude, standIns } = own;
    const layers = { environment, release: library, prelude, "stand-in": standIns };
    this.globals = new Globals(new Definitions(layers));
    for (const [definition, id] of this.globals.ids) this.byId.set(id, definition);
  }

  /** Syntax errors in the library. */
  get diagnostics(): readonly Diagnostic[] {
    return this.globals.definitions.diagnostics;
  }

  checkPage(page: Page): CheckedPage {
    return this.analyse(page).checked;
  }

  /** The names that a page uses and nothing declares, in order. */
  unknownNames(page: Page): string[] {
    return this.analyse(page).errors.flatMap((e) => (e instanceof UnknownName ? [e.name] : []));
  }

  subprogramIds(): string[] {
    return [...this.byId.keys()];
  }

  /** Undefined also where a type in its signature does not resolve. */
  subprogram(id: string): Subprogram | undefined {
    return this.subprogramOf(this.byId.get(id));
  }

  /** Our faster replacement, while the release's ASL is one that it was tested against. */
  standIn(original: Subprogram): Subprogram | undefined {
    const definition = this.byId.get(original.id);
    return this.subprogramOf(definition && this.validStandIn(definition));
  }

  /** For `fingerprints.json`: each subprogram of the release that we have a stand-in for. */
  standInFingerprints(): Map<string, string> {
    const replaced = [...this.byId].filter(([, each]) => matchingStandIn(this.globals, each));
    return new Map(replaced.map(([id, each]) => [id, releaseFingerprint(this.globals, each)]));
  }

  /** The names of the release's subprograms whose stand-ins give way to them. */
  withUntestedStandIns(): Set<string> {
    const untested = [...this.byId.values()].filter(
      (each) => matchingStandIn(this.globals, each) && !this.validStandIn(each),
    );
    return new Set(untested.map(({ name }) => name));
  }

  pageFingerprint(page: Page): string {
    const analysis = this.analyse(page);
    const fields = hashTree(page.classes.map((each) => each.fields));
    return this.fingerprint(`${fields} ${codeHash(page, analysis)}`, analysis.uses);
  }

  subprogramFingerprint(id: string): string {
    const definition = this.byId.get(id);
    return this.fingerprint(id, definition ? [definition] : []);
  }

  pageReach(page: Page): PageReach {
    const analysis = this.analyse(page);
    const reached = [...reachable(this.globals, analysis.uses)];
    const replaced = reached.filter(({ origin }) => origin === "environment");
    return {
      own: codeHash(page, analysis),
      library: hashesByName(reached.filter(({ origin }) => origin === "release")),
      replaced: new Set(replaced.map(({ name }) => name)),
    };
  }

  /** A hash for each name that the release declares. */
  libraryHashes(): ReadonlyMap<string, string> {
    return hashesByName(this.globals.definitions.released);
  }

  private analyse(page: Page): PageAnalysis {
    if (this.latest?.page !== page) {
      this.latest = { page, analysis: analysePage(this.globals, page) };
    }
    return this.latest.analysis;
  }

  private subprogramOf(definition: SubprogramDefinition | undefined): Subprogram | undefined {
    const signature = definition && attempt(() => this.globals.signature(definition));
    return signature instanceof Rejection ? undefined : signature?.subprogram;
  }

  private validStandIn(original: SubprogramDefinition): SubprogramDefinition | undefined {
    if (!this.standIns.has(original)) {
      const id = this.globals.ids.get(original)!;
      const tested = Object.hasOwn(this.own.fingerprints, id) ? this.own.fingerprints[id] : [];
      const holds =
        tested.length > 0 && tested.includes(releaseFingerprint(this.globals, original));
      this.standIns.set(original, holds ? matchingStandIn(this.globals, original) : undefined);
    }
    return this.standIns.get(original);
  }

  /** Ids are part of it, because they name the modules that generated code imports. */
  private fingerprint(own: string, roots: Iterable<Definition>): string {
    const reached = reachable(this.globals, roots, (each) => this.validStandIn(each));
    const parts = [...reached].map((definition) => {
      const id = isSubprogram(definition) ? this.globals.ids.get(definition) : "";
      return `${hashDefinition(definition)} ${definition.origin} ${id}`;
    });
    return hashText([own, ...parts.sort()].join());
  }
}

function codeHash(page: Page, { parsed }: PageAnalysis): string {
  const { decodes, sharedDecode, operation, diagnostics } = parsed;
  // A block that does not parse has no tree, so its text stands for it.
  const blocks = [...page.classes.map((each) => each.decode), page.sharedDecode, page.operation];
  const unparsed = diagnostics.length > 0 ? blocks.map((block) => block?.text) : [];
  return hashTree([decodes, sharedDecode, operation, unparsed]);
}
