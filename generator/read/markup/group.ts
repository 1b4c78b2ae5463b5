import type { InstructionGroup } from "../model.js";
import type { DraftPage } from "./content.js";

/**
 * The index that Arm lists the page in. Bits 28:25 of a word choose the group, but each space has
 * a few guests from another, which their feature tests and enable checks give away.
 */
export function groupOf({ classes, operation }: DraftPage): InstructionGroup {
  const { value } = classes[0].words.fixed;
  const space = (value >>> 25) & 0b1111;
  const decode = classes.map((each) => each.decode.text).join("\n");
  const needsSve = /(Have|FEAT_)SVE(2(p\d)?)?\b/.test(decode);
  if (space === 0b0000 && value >>> 31 === 1) return needsSve ? "sve" : "sme";
  if (space === 0b0010) return /(Have|FEAT_)SME/.test(decode) && !needsSve ? "sme" : "sve";
  return (space & 0b0110) === 0b0110 && /CheckFP/.test(operation?.text ?? "") ? "simd" : "base";
}
