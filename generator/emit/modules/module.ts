// One generated module: what it imports and declares besides its functions.
import {
  StructureKind,
  VariableDeclarationKind,
  type ImportDeclarationStructure,
  type StatementStructures,
  type TypeAliasDeclarationStructure,
  type VariableStatementStructure,
} from "ts-morph";
import type { CompiledModule } from "../../compiled.js";
import type { Aggregate, Callee, Routine, Shape } from "../../lower/ir/nodes.js";
import { fitsNumber } from "../../lower/ir/range.js";
import { Names } from "../names.js";
import { identifier } from "../text.js";
import { printSourceFile } from "./source-file.js";

export const RUNTIME = "asl2ts/runtime";

const libraryFile = (key: string): string => key.replaceAll(":", ".");
export const libraryPath = (key: string): string => `library/${libraryFile(key)}.ts`;

export class Module {
  private readonly names: Names<unknown>;
  /** From each specifier, the local name of each export. */
  private readonly imports = new Map<string, Map<string, string>>();
  private readonly runtimeTypes = new Set<string>();
  private readonly aliases = new Map<string, TypeAliasDeclarationStructure>();
  private readonly constants = new Map<string, VariableStatementStructure>();
  private readonly replacements = new Map<Routine, Routine>();
  private readonly needs = new Set<string>();
  /** The module's names that the function in hand has used. */
  used = new Set<string>();

  constructor(
    private readonly path: string,
    readonly optimize: boolean,
    /** Names that hand-made code in it depends on. */
    reserved: readonly string[] = [],
  ) {
    this.names = new Names(reserved);
  }

  private use(name: string): string {
    this.used.add(name);
    return name;
  }

  routine(routine: Routine): string {
    return this.use(this.names.of(this.replacements.get(routine) ?? routine, routine.name));
  }

  replaceRoutine(routine: Routine, replacement: Routine): void {
    this.replacements.set(routine, replacement);
  }

  /** Imports a name that was reserved. */
  importReserved(name: string): void {
    this.addImport(RUNTIME, name, name);
  }

  private addImport(specifier: string, name: string, local: string): string {
    this.imports.set(
      specifier,
      (this.imports.get(specifier) ?? new Map<string, string>()).set(name, local),
    );
    return this.use(local);
  }

  runtime(name: string): string {
    return this.addImport(
      RUNTIME,
      name,
      this.imports.get(RUNTIME)?.get(name) ?? this.names.of(`${RUNTIME}:${name}`, name),
    );
  }

  callee({ key, name }: Callee): string {
    if (key === undefined) return this.runtime(name);
    if (libraryPath(key) === this.path) return this.use(identifier(name));
    this.needs.add(key);
    const folder = this.path.startsWith("library/") ? "." : "../library";
    return this.addImport(
      `${folder}/${libraryFile(key)}.js`,
      identifier(name),
      this.names.of(`library:${key}`, name),
    );
  }

  runtimeType(name: string): string {
    this.runtimeTypes.add(name);
    return name;
  }

  typeOf({ sort, range }: Shape): string {
    if (sort === "integer") return fitsNumber(range) ? "number" : "bigint";
    if (sort === "real") return this.runtimeType("Real");
    if (sort === "operation") return `${this.runtimeType("Operation")} | undefined`;
    return typeof sort === "string" ? sort : this.aggregateType(sort);
  }

  private aggregateType({ kind, name, members }: Aggregate): string {
    if (kind === "array") return `readonly (${this.typeOf(members[0])})[]`;
    if (kind === "tuple")
      return `readonly [${members.map((member) => this.typeOf(member)).join(", ")}]`;
    const alias = this.names.of(`type:${name}`, name);
    if (!this.aliases.has(alias)) {
      const type = `{\n${members.map((member) => `readonly ${identifier(member.name)}: ${this.typeOf(member)};`).join("\n")}\n}`;
      this.aliases.set(alias, { kind: StructureKind.TypeAlias, name: alias, type });
    }
    return alias;
  }

  /** A constant of the module: a literal record, or a table. */
  constant(name: string, initializer: string, shape?: Shape): string {
    const local = this.names.of(`constant:${initializer}`, name);
    const declarations = [{ name: local, type: shape && this.typeOf(shape), initializer }];
    this.constants.set(local, {
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      declarations,
    });
    return this.use(local);
  }

  private importDeclarations(): ImportDeclarationStructure[] {
    const specifiers = [
      RUNTIME,
      ...[...this.imports.keys()].filter((specifier) => specifier !== RUNTIME).sort(),
    ];
    return specifiers.flatMap((moduleSpecifier) => {
      const values = [...(this.imports.get(moduleSpecifier) ?? [])].map(([name, local]) =>
        name === local ? name : `${name} as ${local}`,
      );
      const types = moduleSpecifier === RUNTIME ? [...this.runtimeTypes].sort() : [];
      const isTypeOnly = values.length === 0;
      const namedImports = isTypeOnly
        ? types
        : [...values.sort(), ...types.map((name) => `type ${name}`)];
      return namedImports.length === 0
        ? []
        : { kind: StructureKind.ImportDeclaration, moduleSpecifier, namedImports, isTypeOnly };
    });
  }

  async finish(declarations: readonly StatementStructures[]): Promise<CompiledModule> {
    const text = await printSourceFile([
      ...this.importDeclarations(),
      ...this.aliases.values(),
      ...this.constants.values(),
      ...declarations,
    ]);
    return { path: this.path, text, needs: [...this.needs].sort() };
  }
}
