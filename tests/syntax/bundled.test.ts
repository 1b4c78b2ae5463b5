import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../generator/installation.js";
import { read } from "../read/support.js";
import { formatOf } from "./formats.js";

const { pages } = await read(join(packageRoot, "spec/pages"));

// As llvm-mc prints them.
test.each([
  ["mul_advsimd_vec", 0x0e7f9c41, "mul v1.4h, v2.4h, v31.4h"],
  ["raddhnb_z_zz", 0x45e36841, "raddhnb z1.s, z2.d, z3.d"],
  ["sabdlb_z_zz", 0x4543305f, "sabdlb z31.h, z2.b, z3.b"],
  ["shadd_advsimd", 0x4e230441, "shadd v1.16b, v2.16b, v3.16b"],
  ["smaxp_advsimd", 0x0ea3a7c1, "smaxp v1.2s, v30.2s, v3.2s"],
  ["ssublt_z_zz", 0x45c31441, "ssublt z1.d, z2.s, z3.s"],
  ["ssubltb_z_zz", 0x45838c41, "ssubltb z1.s, z2.h, z3.h"],
  ["uadalp_advsimd", 0x2ea06841, "uadalp v1.1d, v2.2s"],
  ["uaddwt_z_zz", 0x45434c41, "uaddwt z1.h, z2.h, z3.b"],
  ["uqsub_z_zz", 0x04221c20, "uqsub z0.b, z1.b, z2.b"],
  ["usublt_z_zz", 0x45921e30, "usublt z16.s, z17.h, z18.h"],
])("%s", (id, word, text) => {
  const [encodingClass] = pages.find((page) => page.id === id)!.classes;
  expect(formatOf(encodingClass, encodingClass.encodings[0])!(word)).toBe(text);
});
