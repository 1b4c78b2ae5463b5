// `npm run bench:generate`: how long 2025-09 takes to generate, cold and after an edit.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { create, extract } from "tar";
import { measuredAsl2ts } from "../support/cli.js";
import { releaseArchive } from "../support/releases.js";

const root = mkdtempSync(join(tmpdir(), "asl2ts-bench-"));
const archive = releaseArchive("2025-09");
const folder = basename(archive, ".tar.gz");
let coldSeconds: number | undefined;

async function time(label: string, input: string, out: string, ...flags: string[]) {
  const { status, stdout, seconds, peakBytes } = await measuredAsl2ts(
    ["generate", input, "--out", out, "--json", ...flags],
    { cwd: root, env: { XDG_CACHE_HOME: join(root, "cache") } },
  );
  if (status !== 0) throw new Error(stdout);
  const { summary, reused } = JSON.parse(stdout);
  coldSeconds ??= seconds;
  const cells = [
    `${summary.pages - reused} compiled`,
    `${seconds.toFixed(1)} s`,
    `${(seconds / coldSeconds).toFixed(2)} of cold`,
    `${(peakBytes / 1e9).toFixed(2)} GB`,
  ];
  console.log(label.padEnd(36) + cells.map((cell) => cell.padStart(15)).join(""));
}

function edit(name: string, text: string, replacement: string) {
  const file = join(root, folder, name);
  const before = readFileSync(file, "utf8");
  if (!before.includes(text)) throw new Error(`${name} lacks ${text}`);
  writeFileSync(file, before.replace(text, replacement));
}

try {
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
  await extract({ file: archive, cwd: root });
  await time("Cold", archive, "out");
  await time("Nothing changed", archive, "out");
  edit("shadd_advsimd.html", "(element1 + element2)", "(element1 + element2 + 1)");
  await time("One page edited, in a folder", folder, "out");
  edit("shadd_advsimd.html", "element2 + 1", "element2 + 2");
  await create({ file: join(root, "edited.tar.gz"), cwd: root, gzip: true }, [folder]);
  await time("One page edited, in a .tar.gz", "edited.tar.gz", "out");
  edit("shared_pseudocode.html", "assert N &gt; 32;", "assert N &gt; 33;");
  await time("One library function edited", folder, "out");

  const ids = readdirSync(join(root, "out/pages")).map((file) => basename(file, ".ts"));
  for (const step of [2, 4]) {
    const only = ids.filter((_, index) => index % step === 0).join();
    await time(`Cold, one page in ${step}`, archive, `out-${step}`, "--only", only);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
