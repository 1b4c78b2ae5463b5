import type * as ast from "../../../grammar/ast.js";
import type { Dialect } from "../../../grammar/span.js";
import type { Subprogram } from "../typed.js";

export type Origin = Subprogram["origin"];

type Named = Exclude<ast.Declaration, ast.PragmaDeclaration>;

/** A global declaration, with the layer that it came from. */
export interface Definition<D extends Named = Named> {
  readonly name: string;
  readonly declaration: D;
  readonly origin: Origin;
  readonly dialect: Dialect;
  /** What its names resolved to. It fills as the declaration is checked. */
  readonly uses: Set<Definition>;
}

export type SubprogramDefinition = Definition<ast.SubprogramDeclaration>;
export type TypeDefinition = Definition<ast.TypeDeclaration>;
export type GlobalDefinition = Definition<ast.GlobalDeclaration>;

/** ASL0's `AArch64.Foo` and ASL1's `AArch64_Foo` are one name. */
export function canonicalName(name: string): string {
  return name.replaceAll(".", "_");
}

const layers: readonly Origin[] = ["environment", "release", "prelude", "stand-in"];

/** The lowest wins. What a release only announces gives way to any real definition. */
export function precedence({ origin, declaration }: Definition): number {
  const announced =
    (declaration.kind === "subprogram" && !declaration.body && origin === "release") ||
    (declaration.kind === "type" && !declaration.type && !declaration.supertype);
  return layers.indexOf(origin) + (announced ? layers.length : 0);
}
