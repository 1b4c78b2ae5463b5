import { fillLanes, type LaneKind, laneKinds, randomLanes } from "./lanes.js";
import { type Layout, layoutOf, type Mode, scalars, zt0Bytes } from "./layout.js";
import type { Random } from "./random.js";
import { type State, window } from "./state.js";

interface StateOptions {
  /** The word's assembler text. It tells which lane sizes and kinds are worth most trials. */
  readonly text?: string;
  /** Also sets FPMR, and FPCR.AH, FIZ, NEP and EBF, which QEMU 7.2 lacks. */
  readonly alternateFloat?: boolean;
}

const fpcrBits = { fiz: 0, ah: 1, nep: 2, ebf: 13, fz16: 19, fz: 24, dn: 25, ahp: 26 };
const fpsrFlags = 0x0800009f;
const wordKinds = laneKinds.filter((kind) => !kind.float && kind.width >= 32);

export function randomState(random: Random, mode: Mode, options: StateOptions = {}): State {
  const layout = layoutOf(mode);
  const registers = Buffer.alloc(layout.size);
  const memory = Buffer.allocUnsafe(window.size);
  const kinds = likelyKinds(random, options.text ?? "");
  const usual = random.pick(kinds);
  const mixed = random.oneIn(2);
  const anyKind = (): LaneKind => (mixed ? random.pick(kinds) : usual);

  for (let n = 0; n < 32; n++) {
    fillLanes(registers, layout.z + n * layout.vectorBytes, layout.vectorBytes, anyKind(), random);
  }
  if (mode.za) {
    fillLanes(registers, layout.za, layout.zaBytes ** 2, anyKind(), random);
    fillLanes(registers, layout.zt0, zt0Bytes, randomLanes, random);
  }
  fillLanes(memory, 0, window.size, random.oneIn(3) ? anyKind() : randomLanes, random);
  fillScalars(registers, random, usual);
  if (random.oneIn(6)) repeatOneValue(registers, memory, layout, random);
  fillPredicates(registers, layout, random);
  fillControls(registers, random, options.alternateFloat ?? false);
  return { layout, registers, memory };
}

const letterWidths: Record<string, number> = { b: 8, h: 16, s: 32, w: 32, d: 64, x: 64 };

function likelyKinds(random: Random, text: string): readonly LaneKind[] {
  if (random.oneIn(8)) return [randomLanes];
  const letters = [...text.matchAll(/\.\d*([bhsd])\b|\b([bhsdwx])\d+\b/g)];
  const widths = letters.map((match) => letterWidths[match[1] ?? match[2]]);
  const float = /^b?f|cvtf/.test(text) !== random.oneIn(10);
  const likely = laneKinds.filter((kind) => kind.float === float && widths.includes(kind.width));
  return likely.length > 0 ? likely : laneKinds;
}

function fillScalars(registers: Buffer, random: Random, usual: LaneKind): void {
  const kind = random.oneIn(2) ? usual : random.pick(wordKinds);
  // Neighbouring values make comparisons, loop bounds and cancellation interesting.
  const neighbours = random.oneIn(4);
  fillLanes(registers, scalars.x, 256, kind, random);
  for (let offset = scalars.x + 8; offset <= scalars.sp; offset += 8) {
    if (neighbours) {
      const near = registers.readBigUInt64LE(scalars.x) + BigInt(random.below(40) - 20);
      registers.writeBigUInt64LE(BigInt.asUintN(64, near), offset);
    } else if (random.oneIn(2)) {
      fillLanes(registers, offset, 8, random.pick([randomLanes, ...wordKinds]), random);
    }
  }
  fillLanes(registers, scalars.tpidr, 16, randomLanes, random);
  // The code lies on either side of the window, within reach of a literal load.
  const distance = BigInt(0x10000 + 4 * random.below(0x20000));
  registers.writeBigUInt64LE(window.address + (random.oneIn(2) ? distance : -distance), scalars.pc);
}

/** Equal operands are otherwise rare, and compare-and-swap needs them. */
function repeatOneValue(registers: Buffer, memory: Buffer, layout: Layout, random: Random): void {
  const value = Buffer.from(registers.subarray(layout.z, layout.z + random.pick([1, 1, 4, 8])));
  memory.fill(value);
  for (let n = 0; n < 31; n++) if (!random.oneIn(3)) registers.fill(value, 8 * n, 8 * n + 8);
  for (let offset = layout.z; offset < layout.za; offset += 8) {
    if (random.oneIn(2)) registers.fill(value, offset, offset + 8);
  }
}

function fillPredicates(registers: Buffer, layout: Layout, random: Random): void {
  const { predicateBytes } = layout;
  for (let n = 0; n < 16; n++) {
    const bytes = registers.subarray(layout.p + n * predicateBytes).subarray(0, predicateBytes);
    const style = random.below(12);
    if (style < 3) bytes.fill(0xff);
    else if (style < 7) fillLanes(bytes, 0, predicateBytes, randomLanes, random);
    else if (style === 7) setLeadingBits(bytes, random.below(8 * predicateBytes));
    else if (style === 8) bytes[random.below(predicateBytes)] = random.pick([1, 1, 0x10, 0x24]);
    else if (style === 9) bytes.forEach((_, i) => (bytes[i] = random.word() & random.word()));
    else if (style === 10) {
      // A predicate-as-counter: an element size, a count within four vectors, and the invert bit.
      const counter = (random.below(32 * predicateBytes) * 2 + 1) << random.below(4);
      bytes.writeUInt16LE((counter & (64 * predicateBytes - 1)) | (random.below(2) << 15));
    }
  }
  // FFR is architecturally a run of true bits followed by false ones.
  const bits = 8 * predicateBytes;
  setLeadingBits(registers.subarray(layout.ffr), random.oneIn(4) ? random.below(bits) : bits);
}

function setLeadingBits(bytes: Buffer, count: number): void {
  bytes.fill(0xff, 0, count >> 3);
  if (count % 8 !== 0) bytes[count >> 3] = (1 << (count % 8)) - 1;
}

function fillControls(registers: Buffer, random: Random, alternateFloat: boolean): void {
  const { fiz, ah, nep, ebf, fz16, fz, dn, ahp } = fpcrBits;
  let fpcr = 0;
  if (!random.oneIn(4)) {
    fpcr = random.below(4) << 22;
    const alternate = alternateFloat && random.oneIn(2) ? [fiz, ah, nep, ebf] : [];
    for (const bit of [fz16, fz, dn, ahp, ...alternate]) if (random.oneIn(3)) fpcr |= 1 << bit;
  }
  registers.writeUInt32LE(fpcr, scalars.fpcr);
  registers.writeUInt32LE(random.oneIn(5) ? random.word() & fpsrFlags : 0, scalars.fpsr);
  if (alternateFloat) {
    // Valid 8-bit formats, and small scales as often as not.
    const scales = random.oneIn(2) ? 0x3_03030000n : 0x3f_ff7f0000n;
    registers.writeBigUInt64LE(random.bits(38) & (scales | 0xc049n), scalars.fpmr);
  }
  registers[scalars.nzcv] = random.below(16);
}
