// Small inputs, made from our own UQSUB page.
import { join } from "node:path";
import { ownPage } from "../support/builds.js";
import { scratchFolder } from "../support/scratch.js";
import { type Tree, writeTree } from "../support/tree.js";

const OPCODE = "0  0  0  1  1  1 Zn";

/** The page OP<n> for n below 64. Each lane of Zd becomes `lane`, an expression in x and y. */
export function page(n: number, lane = "x + y") {
  const opcode = [...n.toString(2).padStart(6, "0")].join("  ");
  return ownPage("uqsub_z_zz")
    .replaceAll("UQSUB", `OP${n}`)
    .replace(OPCODE, `${opcode} Zn`)
    .replace(
      /integer difference = (.*) - (.*);/,
      `integer x = $1;\n    integer y = $2;\n    integer difference = ${lane};`,
    );
}

/** `OP<n> z0.b, z1.b, z2.b`. */
export const wordOf = (n: number) => 0x04220020 | (n << 10);

/** A shared_pseudocode.xml of functions from integer to integer: their results, by name. */
export function library(functions: Record<string, string>) {
  const entries = Object.entries(functions).map(
    ([name, result]) =>
      `<ps name="shared/${name}" secttype="Library"><pstext section="Functions">` +
      `integer ${name}(integer x)\n    return ${result};</pstext></ps>\n`,
  );
  return `<instructionsection type="pseudocode"><ps_section>\n${entries.join("")}</ps_section></instructionsection>`;
}

/** A folder of these inputs, and the name of an output folder beside it. */
export function workspace(files: Tree) {
  const root = scratchFolder();
  return { root, input: writeTree(join(root, "in"), files), out: join(root, "out") };
}

export const errataFile = (...errata: object[]) => JSON.stringify({ version: 1, errata });
