// The few A64 instructions that the harness needs, so that users need no cross compiler.

export const sp = 31;
export const zero = 31;

/** Bits 19:5 of MRS and MSR. */
export const systemRegisters = { tpidr: 0x5e82, tpidr2: 0x5e85, svcr: 0x5a12 } as const;

/** All operations are on X registers. */
export class Assembler {
  private readonly words: (number | (() => number))[] = [];
  private readonly labels = new Map<string, number>();

  label(name: string): void {
    this.labels.set(name, this.words.length);
  }

  /** MOVZ, then MOVK for each further halfword. */
  constant(d: number, value: number | bigint): void {
    const bits = BigInt.asUintN(64, BigInt(value));
    for (let half = 0; half < 4; half++) {
      const part = Number((bits >> BigInt(16 * half)) & 0xffffn);
      const opcode = half === 0 ? 0xd2800000 : 0xf2800000;
      if (half === 0 || part !== 0) this.words.push(opcode | (half << 21) | (part << 5) | d);
    }
  }

  /** Register 31 is SP. */
  add(d: number, n: number, immediate = 0): void {
    this.words.push(0x91000000 | (immediate << 10) | (n << 5) | d);
  }

  subtract(d: number, n: number, m: number): void {
    this.words.push(0xcb000000 | (m << 16) | (n << 5) | d);
  }

  load(t: number, n: number, offset: number): void {
    this.words.push(0xf9400000 | ((offset / 8) << 10) | (n << 5) | t);
  }

  store(t: number, n: number, offset: number): void {
    this.words.push(0xf9000000 | ((offset / 8) << 10) | (n << 5) | t);
  }

  storeWord(t: number, n: number): void {
    this.words.push(0xb9000000 | (n << 5) | t);
  }

  readSystem(t: number, register: number): void {
    this.words.push(0xd5300000 | (register << 5) | t);
  }

  writeSystem(register: number, t: number): void {
    this.words.push(0xd5100000 | (register << 5) | t);
  }

  systemCall(): void {
    this.words.push(0xd4000001);
  }

  undefinedInstruction(): void {
    this.words.push(0);
  }

  addressOf(d: number, label: string): void {
    this.relative(0x10000000 | d, label);
  }

  branchIfZero(t: number, label: string): void {
    this.relative(0xb4000000 | t, label);
  }

  branchUnlessZero(t: number, label: string): void {
    this.relative(0xb5000000 | t, label);
  }

  branch(label: string): void {
    this.branchIfZero(zero, label);
  }

  assemble(): Buffer {
    const code = Buffer.alloc(4 * this.words.length);
    this.words.forEach((word, index) => {
      code.writeInt32LE((typeof word === "number" ? word : word()) | 0, 4 * index);
    });
    return code;
  }

  /** ADR, CBZ and CBNZ all keep a distance in words in bits 23:5. */
  private relative(opcode: number, label: string): void {
    const here = this.words.length;
    this.words.push(() => {
      const target = this.labels.get(label);
      if (target === undefined) throw new Error(`The label ${label} is not defined.`);
      return opcode | (((target - here) & 0x7ffff) << 5);
    });
  }
}
