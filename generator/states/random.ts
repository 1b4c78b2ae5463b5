/** A seeded stream of numbers (sfc32). The same keys give the same stream on every platform. */
export class Random {
  private a = 0x9e3779b9;
  private b = 0x243f6a88;
  private c = 0x37e15162;
  private counter = 1;

  constructor(...keys: readonly (string | number)[]) {
    for (const character of keys.join("/")) {
      this.a ^= character.charCodeAt(0);
      this.word();
    }
    for (let round = 0; round < 12; round++) this.word();
  }

  /** 32 bits, unsigned. */
  word(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  below(limit: number): number {
    return Math.floor((this.word() / 2 ** 32) * limit);
  }

  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Up to 64 bits. */
  bits(width: number): bigint {
    return BigInt.asUintN(width, (BigInt(this.word()) << 32n) | BigInt(this.word()));
  }
}
