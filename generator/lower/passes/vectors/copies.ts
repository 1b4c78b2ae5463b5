// Removes the copies between registers and scratch space that cannot be told from their absence.
import type { Block } from "../../ir/nodes.js";
import { removeDeadCode } from "../dead-code.js";
import { removeDeadStores } from "./dead-stores.js";
import { writeInPlace } from "./in-place.js";
import { readAtSource } from "./sources.js";

export function removeCopies(given: Block): Block {
  return removeDeadCode(writeInPlace(readAtSource(removeDeadStores(given))));
}
