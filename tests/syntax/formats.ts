import { emitFormat } from "../../generator/emit/syntax/index.js";
import type { Encoding, EncodingClass } from "../../generator/read/model.js";
import * as helpers from "../../runtime/syntax.js";

/** Runs the emitted code with nothing in scope but the imports that it declares. */
export function formatOf(encodingClass: EncodingClass, encoding: Encoding) {
  const emitted = emitFormat(encodingClass, encoding);
  if (!emitted) return undefined;
  const values = emitted.imports.map((name) => helpers[name as keyof typeof helpers]);
  const load = new Function(...emitted.imports, `"use strict"; return ${emitted.code}`);
  return load(...values) as (word: number) => string | undefined;
}
