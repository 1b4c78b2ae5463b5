// Page ids. They name modules, so they are safe as file names and as identifiers.
import { parse } from "node:path";
import type { EncodingClass } from "./model.js";

export function identifier(text: string): string {
  const words =
    text
      .slice(0, 100)
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const id = words.join("_");
  return /^[a-z]/.test(id) ? id : ["page", ...words].join("_");
}

export function stemOf(file: string): string {
  return parse(file).name.toLowerCase();
}

/** XHTML does not record its id. It is the file's stem, unless that is plainly not Arm's. */
export function xhtmlPageId(
  file: string,
  title: string,
  classes: readonly EncodingClass[],
): string {
  // A copy is called `add_z_zz (1).html` or `Copy of add_z_zz.html`.
  const stem =
    stemOf(file)
      .split(/\W+/)
      .find((word) => word.includes("_")) ?? stemOf(file);
  if (stem === identifier(stem) && abbreviates(stem.split("_")[0], identifier(title))) return stem;
  // SVE and SME encodings are named after their page: `add_z_zz_`, `ld1b_z_p_bi_u16`.
  const names = classes.flatMap(({ encodings }) => encodings.map(({ name }) => name));
  const stems = new Set(names.map((name) => /^([a-z]\w*)_[a-z0-9]*$/.exec(name)?.[1]));
  const [common] = stems;
  return identifier(stems.size === 1 && common ? common : title);
}

/** A stem starts with the mnemonic, or with what several share: `ldra`, `bf12cvtl`. */
function abbreviates(head: string, title: string): boolean {
  const [mnemonic] = title.split("_");
  if (head.startsWith(mnemonic)) return true;
  let matched = 0;
  for (const letter of title) if (letter === head[matched]) matched++;
  return matched === head.length && head.length >= 2 && head[0] === title[0];
}
