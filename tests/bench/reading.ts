// How the time to read grows with the input: each shape at one size, and at ten times that.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readInputs } from "../../generator/read/index.js";
import { xhtmlPage, xmlLibraryOf, xmlPage } from "../read/markup-pages.js";

const times = <T>(count: number, make: (i: number) => T) =>
  Array.from({ length: count }, (_, i) => make(i));
const distinct = (i: number) => ({ id: `twice_${i}`, title: `TWICE ${i}`, opcode: i });

const shapes: Record<string, (scale: number) => string[]> = {
  "XML pages": (scale) => times(200 * scale, (i) => xmlPage(distinct(i))),
  "XHTML pages": (scale) => times(200 * scale, (i) => xhtmlPage(distinct(i))),
  "pages with one title": (scale) => times(200 * scale, (opcode) => xmlPage({ opcode })),
  "copies of one page": (scale) => times(200 * scale, () => xmlPage()),
  "pages in one file": (scale) => [times(200 * scale, (i) => xmlPage(distinct(i))).join("")],
  "library entries": (scale) => [xmlLibraryOf(times(10_000 * scale, (i) => [`f${i}`, `f${i}();`]))],
  "one long block": (scale) => [xmlPage({ operation: "x = UInt(y<0>);\n".repeat(10_000 * scale) })],
  "one long line": (scale) => [xhtmlPage({ operation: "x = UInt(y<0>); ".repeat(10_000 * scale) })],
};

/** The least processor time of three readings, in milliseconds. */
async function timeToRead(files: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "asl2ts-bench-"));
  try {
    files.forEach((text, i) => writeFileSync(join(folder, `${i}`), text));
    let least = Infinity;
    for (let round = 0; round < 3; round++) {
      const start = process.cpuUsage();
      const { diagnostics } = await readInputs([folder]);
      if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
      const { user, system } = process.cpuUsage(start);
      least = Math.min(least, (user + system) / 1000);
    }
    return least;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [name, make] of Object.entries(shapes)) {
  const [large, small] = [await timeToRead(make(10)), await timeToRead(make(1))];
  const ratio = (large / small).toFixed(1);
  console.log(
    `${name.padEnd(22)} ${small.toFixed(0)} ms, then ${large.toFixed(0)} ms: ${ratio} times`,
  );
}
