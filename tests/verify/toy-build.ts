// A build written by hand, so that verify can be tested on faults that the compiler never makes.
import { scratchFolder } from "../support/scratch.js";
import { writeTree } from "../support/tree.js";

const source = `
import { Breakpoint, instructionSet, UndefinedInstruction } from "asl2ts/runtime";

const x = (cpu, n) => (n === 31 ? 0n : cpu.x.get(n));
const setX = (cpu, n, value) => n === 31 || cpu.x.set(n, BigInt.asUintN(64, value));
const base = (cpu, n) => (n === 31 ? cpu.sp : cpu.x.get(n));
const page = (id, group, pattern, execute) => ({
  id,
  title: id,
  group,
  encodings: [{
    name: id,
    pattern,
    decode: (word) => (cpu) => execute(cpu, word & 31, (word >>> 5) & 31, (word >>> 16) & 31, word),
  }],
});

export const pages = [
  page("add", "base", [0xffe0fc00, 0x8b000000], (cpu, d, n, m) => {
    setX(cpu, d, x(cpu, n) + x(cpu, m));
  }),
  page("strb", "base", [0xffc00000, 0x39000000], (cpu, t, n, m, word) => {
    const address = BigInt.asUintN(64, base(cpu, n) + BigInt((word >>> 10) & 0xfff));
    cpu.memory.write(address, Uint8Array.of(Number(x(cpu, t) & 0xffn)));
  }),
  page("b", "base", [0xfffffffc, 0x14000000], (cpu, offset) => {
    cpu.pc += 4n * BigInt(offset);
    cpu.branched = true;
  }),
  page("cfinv", "base", [0xffffffff, 0xd500401f], (cpu) => {
    cpu.nzcv ^= 2;
  }),
  page("get_fpcr", "base", [0xffffffe0, 0xd53b4400], (cpu, t) => {
    setX(cpu, t, BigInt(cpu.fpcr));
  }),
  page("set_fpsr", "base", [0xffffffe0, 0xd51b4420], (cpu, t) => {
    cpu.fpsr = Number(x(cpu, t) & 0xffffffffn);
  }),
  page("brk", "base", [0xffffffff, 0xd4200000], () => {
    throw new Breakpoint(0);
  }),
  page("udf", "base", [0xffff0000, 0], () => {
    throw new UndefinedInstruction();
  }),
  page("eor_z", "sve", [0xffe0fc00, 0x04a03000], (cpu, d, n, m) => {
    cpu.z.set(d, cpu.z.get(n) ^ cpu.z.get(m));
  }),
  page("pfalse", "sve", [0xfffffff0, 0x2518e400], (cpu, d) => {
    cpu.p.set(d, 0n);
  }),
  page("zero_za", "sme", [0xffffffff, 0xc00800ff], (cpu) => {
    if (!cpu.zaActive) throw new UndefinedInstruction();
    for (let row = 0; row < cpu.za.count; row++) cpu.za.set(row, 0n);
  }),
  // No QEMU has this: the space is unallocated.
  page("future", "base", [0xffffffe0, 0x02000000], (cpu, d) => setX(cpu, d, 1n)),
];

export const { decode, run } = instructionSet(pages);
`;

/** The folder of the toy build, with one piece of its text replaced. */
export function toyBuild(find = "", replacement = "") {
  if (!source.includes(find)) throw new Error(`The toy build has no ${find}`);
  return writeTree(scratchFolder(), { "index.ts": source.replace(find, replacement) });
}

/** A fault for each part of the state: the page, the edit, and what must be seen to differ. */
export const plantedFaults: [string, string, string, RegExp][] = [
  ["add", "x(cpu, n) + x(cpu, m)", "x(cpu, n) + (n === d ? 0n : x(cpu, m))", /^x\d+$/],
  ["add", "setX(cpu, d, x(cpu, n) +", "cpu.tpidr = 0n; setX(cpu, d, x(cpu, n) +", /^tpidr$/],
  [
    "add",
    "setX(cpu, d, x(cpu, n) +",
    "if (d === 31) cpu.sp = 0n; setX(cpu, d, x(cpu, n) +",
    /^sp$/,
  ],
  ["strb", "& 0xffn", "& 0x7fn", /^memory 0x/],
  ["b", "4n * BigInt(offset)", "8n * BigInt(offset)", /^pc$/],
  ["cfinv", "cpu.nzcv ^= 2", "cpu.nzcv |= 2", /^nzcv$/],
  ["get_fpcr", "BigInt(cpu.fpcr)", "BigInt(cpu.fpcr & ~0x2000000)", /^x\d+$/],
  ["set_fpsr", "& 0xffffffffn", "& 0xffn", /^fpsr$/],
  ["eor_z", "^ cpu.z.get(m)", "^ BigInt.asUintN(1024, cpu.z.get(m))", /^z\d+$/],
  ["pfalse", "cpu.p.set(d, 0n)", "cpu.p.set(d, cpu.streaming ? 1n : 0n)", /^p\d+$/],
  ["pfalse", "cpu.p.set(d, 0n)", "cpu.p.set(d, 0n); cpu.ffr = 0n", /^ffr$/],
  ["zero_za", "let row = 0", "let row = 1", /^za0$/],
  [
    "pfalse",
    "cpu.p.set(d, 0n)",
    "if (d > 7) throw new UndefinedInstruction(); cpu.p.set(d, 0n)",
    /^ending$/,
  ],
  ["pfalse", "cpu.p.set(d, 0n)", "cpu.p.set(d + 8, 0n)", /^(ending|p\d+)$/],
];
