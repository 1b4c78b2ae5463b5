import { checkInteger, checkUnsigned } from "./arguments.js";

// Rows of the `x` bank after X0 to X30 and the zero row. spec/environment/state.asl repeats them.
export const SP_ROW = 32;
export const PC_ROW = 33;
export const TPIDR_ROW = 34;
export const TPIDRRO_ROW = 35;
export const TPIDR2_ROW = 36;
export const FPMR_ROW = 37;
export const COUNTER_ROW = 38;
export const X_ROWS = 40;
/** The row of the `p` bank after P0 to P15. */
export const FFR_ROW = 16;

/** Where the PC's words are in `cpu.x.i32`. */
export const PC_LOW = 66;
export const PC_HIGH = 67;

/**
 * Rows packed end to end, little-endian, under a view for each lane type.
 *
 * Hot classes `declare` their fields: a field that starts out undefined loses its type in V8.
 */
export class Bank {
  declare readonly u8: Uint8Array;
  declare readonly i8: Int8Array;
  declare readonly u16: Uint16Array;
  declare readonly i16: Int16Array;
  declare readonly u32: Uint32Array;
  declare readonly i32: Int32Array;
  /** For clearing eight bytes at a time. Moves through it could change a NaN's bits. */
  declare readonly f64: Float64Array;
  /** The distance from one row to the next, whatever the vector length. */
  declare readonly rowBytes: number;

  constructor(buffer: ArrayBufferLike, rowBytes: number) {
    this.u8 = new Uint8Array(buffer);
    this.i8 = new Int8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.i16 = new Int16Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.f64 = new Float64Array(buffer);
    this.rowBytes = rowBytes;
  }
}

export function readRow(bank: Bank, row: number, bits: number): bigint {
  const first = (row * bank.rowBytes) >> 2;
  let value = 0n;
  for (let word = (bits - 1) >> 5; word >= 0; word--) {
    value = (value << 32n) | BigInt(bank.u32[first + word]);
  }
  return bits < 32 ? BigInt.asUintN(bits, value) : value;
}

/** Zeroes the rest of the row. */
export function writeRow(bank: Bank, row: number, bits: number, what: string, value: bigint): void {
  let rest = checkUnsigned(what, value, bits);
  const end = ((row + 1) * bank.rowBytes) >> 2;
  let word = (row * bank.rowBytes) >> 2;
  for (; rest > 0n; rest >>= 32n) bank.u32[word++] = Number(rest & 0xffffffffn);
  bank.u32.fill(0, word, end);
}

/** A typed array's constructor, such as `Float32Array`. */
export interface LaneType<Lanes> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Lanes;
  readonly BYTES_PER_ELEMENT: number;
}

export class RegisterFile extends Bank {
  declare readonly name: string;
  /** How many registers there are. */
  declare readonly count: number;
  declare private readonly currentWidth: () => number;

  constructor(
    name: string,
    count: number,
    width: () => number,
    buffer: ArrayBufferLike,
    rowBytes: number,
  ) {
    super(buffer, rowBytes);
    this.name = name;
    this.count = count;
    this.currentWidth = width;
  }

  /** The bits in each register, at the current vector length. */
  get width(): number {
    return this.currentWidth();
  }

  get(n: number): bigint {
    return readRow(this, this.row(n), this.width);
  }

  set(n: number, value: bigint): void {
    writeRow(this, this.row(n), this.width, this.name + n, value);
  }

  /** A live view of register `n`, lane 0 first: `cpu.z.lanes(3, Float32Array)`. */
  lanes<Lanes>(n: number, type: LaneType<Lanes>): Lanes {
    const length = this.width / 8 / type.BYTES_PER_ELEMENT;
    if (!Number.isInteger(length)) {
      throw new RangeError(`give a typed array class whose lanes fit in ${this.width} bits`);
    }
    return new type(this.u8.buffer as ArrayBuffer, this.row(n) * this.rowBytes, length);
  }

  private row(n: number): number {
    return checkInteger(`the number of a ${this.name} register`, n, this.count - 1);
  }
}
