// What a newcomer does: clones the repository, or installs the package in an empty project.
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { packageRoot, version } from "../../generator/installation.js";
import { page } from "../build/inputs.js";
import { runProgram } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";
import { readTree, writeTree } from "../support/tree.js";

/** As in a new shell: nothing of the npm and the Vitest that run this test may help. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(npm_(?!config_)|npm_config_local_prefix|VITEST|NODE_ENV)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  NO_COLOR: "1",
};

async function shell(cwd: string, command: string, wanted = 0) {
  const { status, stdout, stderr } = await runProgram("sh", ["-ec", command], { cwd, env });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(wanted);
  return stdout;
}

const home = scratchFolder();
const [origin, clone] = [join(home, "origin"), join(home, "clone")];

beforeAll(async () => {
  const left = ["node_modules", ".git", "dist", "a64"];
  const filter = (path: string) => !left.includes(relative(packageRoot, path));
  cpSync(packageRoot, origin, { recursive: true, filter });
  const author = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  await shell(
    origin,
    `git init -q; git add -A; git ${author} commit -qm All; git clone -q . ../clone`,
  );
});

describe("a fresh clone", () => {
  it("installs, regenerates and runs an instruction with `npm start`", async () => {
    rmSync(join(clone, "generated"), { recursive: true });
    expect(await shell(clone, "npm start")).toContain("uqsub z0.b, z1.b, z2.b");
    expect(await shell(clone, "git status --porcelain")).toBe("");
  });

  it("fails the check that CI makes once generated/ is stale", async () => {
    await shell(clone, "sed -i 's/) - UInt(/) + UInt(/' spec/pages/uqsub_z_zz.txt");
    const printed = await shell(clone, "npm run generate -- --check", 1);
    await shell(clone, "git checkout -q spec");
    expect(printed).toMatch(/differs +pages\/uqsub_z_zz\.ts/);
  });

  it("installs and tests with `npm test`", async () => {
    rmSync(join(clone, "node_modules"), { recursive: true });
    expect(await shell(clone, "npm test -- tests/diagnostics/render")).toMatch(
      /Test Files +1 passed/,
    );
  });
});

const example = (from: string) => `
import { Machine, decode, run, UndefinedInstruction } from "${from}";

const cpu = new Machine({ vectorLength: 512 });
cpu.z.set(1, 0x0a14n);
cpu.z.set(2, 0x1405n);
const instruction = decode(0x04221c20);
instruction?.execute(cpu);
const z0: bigint = cpu.z.get(0);

cpu.memory.map(0x400000n, new Uint8Array([0x20, 0x1c, 0x22, 0x04]));
cpu.pc = 0x400000n;
const { steps } = run(cpu, { until: 0x400004n, maxSteps: 1e9 });
console.log(String(instruction), z0, steps, UndefinedInstruction.name);

// @ts-expect-error The types are real ones.
export const wrong: number = cpu.pc;
`;

const uqsub = "exec 0x04221c20 z1=0x0a14 z2=0x1405";

const buildScript = `
import { check, diff, exec, generate, verify, watch } from "asl2ts/generator";

const { summary } = await generate(["node_modules/asl2ts/spec/pages"], { out: "own", check: true });
console.log(summary.executes, [check, diff, exec, verify, watch].map((each) => typeof each).join());
`;

/** An empty project, and the package's folder in it once that is installed. */
function emptyProject() {
  const project = writeTree(scratchFolder(), { "package.json": '{ "type": "module" }' });
  return { project, installed: join(project, "node_modules/asl2ts") };
}

describe("installed from `npm pack`", () => {
  const { project, installed } = emptyProject();
  const asl2ts = (args: string) => shell(project, `node_modules/.bin/asl2ts ${args}`);

  beforeAll(async () => {
    if (!existsSync(join(clone, "node_modules"))) await shell(clone, "npm run setup");
    await shell(clone, "npm pack");
    await shell(project, `npm install "${join(clone, `asl2ts-${version}.tgz`)}"`);
  });

  it("holds the built code, our spec and the manual", () => {
    const names = readdirSync(installed).filter((name) => name !== "node_modules");
    expect(names).toEqual(["README.md", "dist", "docs", "package.json", "spec"]);
  });

  it("runs the commands", async () => {
    await asl2ts("generate node_modules/asl2ts/spec/pages --out own");
    expect(readTree(join(project, "own"))).toEqual(readTree(join(origin, "generated")));
    const bundled = await asl2ts(uqsub);
    expect(bundled).toContain("uqsub z0.b, z1.b, z2.b");
    expect(await asl2ts(`${uqsub} --semantics own`)).toBe(bundled);
  });

  it("starts worker threads", async () => {
    writeTree(project, { "many.txt": Array.from({ length: 48 }, (_, n) => page(n)).join("\n") });
    expect(await asl2ts("check many.txt --jobs 1")).toBe("Checked 48 pages: no errors.\n");
  });

  it("compiles and runs the library, a generated folder and a build script", async () => {
    writeTree(project, {
      "a.ts": example("asl2ts"),
      "b.ts": example("./own/index.js"),
      "c.ts": buildScript,
    });
    // Without skipLibCheck, so our declarations are checked too.
    const tsc = join(packageRoot, "node_modules/typescript/bin/tsc");
    const flags = "--strict --module nodenext --target es2022 --skipDefaultLibCheck --outDir js";
    await shell(project, `node "${tsc}" ${flags} *.ts`);
    const printed = "uqsub z0.b, z1.b, z2.b 15n 1 UndefinedInstruction\n";
    expect(await shell(project, "node js/a.js; node js/b.js")).toBe(printed + printed);
    expect(await shell(project, "node js/c.js")).toBe(`11 ${Array(5).fill("function")}\n`);
  });

  it("is the same package as from a git URL", async () => {
    const fromGit = emptyProject();
    await shell(fromGit.project, `npm install "git+${pathToFileURL(origin)}"`);
    expect(readTree(fromGit.installed)).toEqual(readTree(installed));
    expect(await shell(fromGit.project, `npx asl2ts ${uqsub}`)).toContain("uqsub z0.b, z1.b, z2.b");
  });
});
