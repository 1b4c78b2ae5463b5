import { Rejection, attempt, orThrow } from "../faults.js";
import { checkLimits } from "../limits.js";
import { checkGlobal, checkTypeDeclaration } from "../rules/declarations.js";
import { checkSubprogram, type Signature } from "../rules/subprograms.js";
import type { Expression, Type } from "../typed.js";
import type {
  Definition,
  GlobalDefinition,
  SubprogramDefinition,
  TypeDefinition,
} from "./definition.js";
import type { Definitions } from "./definitions.js";
import { assignIds } from "./ids.js";
import { Scope } from "./scope.js";

/** What each global declaration means. Each is checked once, when something first needs it. */
export class Globals {
  readonly ids: ReadonlyMap<SubprogramDefinition, string>;
  /** How deep the node in hand lies. One count for all scopes, as they share one stack. */
  depth = 0;
  private readonly meanings = new Map<Definition, unknown>();
  private readonly inProgress = new Set<Definition>();

  constructor(readonly definitions: Definitions) {
    this.ids = assignIds(definitions);
  }

  type(definition: TypeDefinition): Type {
    return this.once(definition, (scope) => checkTypeDeclaration(scope, definition.declaration));
  }

  value(definition: GlobalDefinition): Expression {
    return this.once(definition, (scope) => checkGlobal(scope, definition));
  }

  signature(definition: SubprogramDefinition): Signature {
    return this.once(definition, (scope) => checkSubprogram(scope, definition));
  }

  private once<T>(definition: Definition, check: (scope: Scope) => T): T {
    if (!this.meanings.has(definition)) {
      const { name, declaration } = definition;
      const longestChain = checkLimits.definitionChain;
      if (this.inProgress.has(definition) || this.inProgress.size >= longestChain) {
        const message = `${name} is defined in terms of itself, or through over ${longestChain} others.`;
        throw new Rejection(declaration.name.span, "circular-definition", message);
      }
      this.inProgress.add(definition);
      this.meanings.set(
        definition,
        attempt(() => check(new Scope(this, definition))),
      );
      this.inProgress.delete(definition);
    }
    return orThrow(this.meanings.get(definition) as T | Rejection);
  }
}
