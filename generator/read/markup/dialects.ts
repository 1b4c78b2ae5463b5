import { detectDialect } from "../../../grammar/dialect.js";
import type { Dialect } from "../../../grammar/span.js";
import type { CodeBlock } from "../model.js";
import type { DraftPage } from "./content.js";

export function dialectOfPage({
  classes,
  sharedDecode,
  operation,
}: DraftPage): Dialect | undefined {
  const blocks = [...classes.map(({ decode }) => decode), sharedDecode, operation];
  return detectDialect(blocks.map((block) => block?.text ?? "").join("\n"));
}

export function dialectOfLibrary(blocks: readonly CodeBlock[]): Dialect | undefined {
  return commonest(blocks.map(({ text }) => detectDialect(text)));
}

/** What pseudocode that fits both dialects is taken as: that of its neighbours. */
export function commonest(dialects: readonly (Dialect | undefined)[]): Dialect | undefined {
  const votes = (dialect: Dialect): number => dialects.filter((each) => each === dialect).length;
  if (votes("asl1") > votes("asl0")) return "asl1";
  return votes("asl0") > 0 ? "asl0" : undefined;
}

export function inDialect(page: DraftPage, dialect: Dialect): DraftPage {
  const { classes, sharedDecode, operation } = page;
  return {
    ...page,
    classes: classes.map((each) => ({ ...each, decode: { ...each.decode, dialect } })),
    ...(sharedDecode && { sharedDecode: { ...sharedDecode, dialect } }),
    ...(operation && { operation: { ...operation, dialect } }),
  };
}
