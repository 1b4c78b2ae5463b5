import { spawnSync } from "node:child_process";
import { locate } from "../support/needs.js";

function llvmMc(flags: string[], lines: string[]) {
  const { stdout, stderr } = spawnSync(
    locate("llvm-mc")!,
    ["-triple=aarch64", "-mattr=+all,+v9.5a", ...flags],
    {
      input: lines.join("\n") + "\n",
      encoding: "utf8",
      maxBuffer: 1 << 28,
    },
  );
  const rejections = stderr.matchAll(
    /^<stdin>:(\d+):\d+: (?:error|warning: invalid instruction)/gm,
  );
  const rejected = new Set([...rejections].map((match) => Number(match[1]) - 1));
  const output = stdout.split("\n").filter((line) => /^\t[a-z]/.test(line));
  if (output.length + rejected.size !== lines.length)
    throw new Error(`llvm-mc lost lines\n${stderr.slice(0, 500)}`);
  let next = 0;
  return lines.map((_, i) => (rejected.has(i) ? undefined : output[next++]));
}

/** llvm-mc's text for each word, singly spaced and without comments. */
export function disassemble(words: number[]) {
  const bytes = words.map((word) =>
    [0, 8, 16, 24].map((shift) => (word >>> shift) & 255).join(" "),
  );
  return llvmMc(["--disassemble"], bytes).map((line) =>
    line
      ?.replace(/\/\/.*/, "")
      .trim()
      .replace(/\s+/g, " "),
  );
}

export function assemble(texts: string[]) {
  return llvmMc(["--show-encoding"], texts).map((line) => {
    const bytes = line && /encoding: \[(.*)\]/.exec(line)?.[1];
    return bytes ? Buffer.from(bytes.split(",").map(Number)).readUInt32LE() : undefined;
  });
}
