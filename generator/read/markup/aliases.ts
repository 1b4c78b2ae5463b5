// Alias pages give no page of their own. Their syntax is attached to the encodings they stand for.
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import type { Alias, Encoding } from "../model.js";
import type { AliasOf, Content, DraftPage } from "./content.js";
import type { Diagram } from "./diagram.js";
import type { Document } from "./document.js";
import type { Element } from "./tree.js";

/** An alias page that makes no sense costs only its spelling, so it does not stop a build. */
export function aliasContent(read: () => AliasOf[]): Content {
  try {
    return { kind: "alias", aliases: read() };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    const warnings = error.diagnostics.map((each) => ({ ...each, severity: "warning" as const }));
    return { kind: "alias", aliases: [], warnings };
  }
}

/** The mnemonic of the `equivalent` line links to the target. */
export function aliasOf(
  document: Document,
  { words, syntax, symbols }: Encoding,
  { fields }: Diagram,
  equivalent: Element,
  preferred: string,
): AliasOf {
  const link = document.require(equivalent, "link to the instruction", "a");
  return {
    target: document.attribute(link, "href")?.split("#")[1] ?? "",
    alias: { words, syntax, symbols, fields, equivalent: document.text(equivalent), preferred },
  };
}

export function aliasesByTarget(contents: readonly Content[]): Map<string, Alias[]> {
  const unique = new Map<string, AliasOf>();
  for (const content of contents) {
    if (content.kind !== "alias") continue;
    for (const each of content.aliases) unique.set(`${each.target} ${each.alias.syntax}`, each);
  }
  const byTarget = new Map<string, Alias[]>();
  for (const [, { target, alias }] of [...unique].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (!byTarget.get(target)?.push(alias)) byTarget.set(target, [alias]);
  }
  return byTarget;
}

export function withAliases(page: DraftPage, byTarget: ReadonlyMap<string, Alias[]>): DraftPage {
  const attach = (encoding: Encoding): Encoding => {
    const aliases = byTarget.get(encoding.name);
    return aliases ? { ...encoding, aliases } : encoding;
  };
  const classes = page.classes.map((each) => ({ ...each, encodings: each.encodings.map(attach) }));
  return { ...page, classes };
}
