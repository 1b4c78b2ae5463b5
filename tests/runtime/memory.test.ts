import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as r from "../../runtime/index.js";
import { thrownBy } from "./toy.js";

const split = (value: bigint) =>
  [value, value >> 32n].map((word) => Number(BigInt.asIntN(32, word))) as [number, number];
const wrap = (address: bigint) => BigInt.asUintN(64, address);

function load(cpu: r.Machine, address: bigint, size: number) {
  const low = r[`load${size * 8}`](cpu, ...split(address));
  return [
    ...new Uint8Array(
      new Int32Array([low, cpu.highWord, cpu.thirdWord, cpu.fourthWord]).buffer,
      0,
      size,
    ),
  ];
}

function store(cpu: r.Machine, address: bigint, bytes: number[]) {
  const words = new Int32Array(4);
  new Uint8Array(words.buffer).set(bytes);
  r[`store${bytes.length * 8}`](cpu, ...split(address), ...words);
}

/** One entry for each mapped byte. */
class Model {
  cells = new Map<bigint, { value: number; readOnly: boolean }>();

  fault(address: bigint, size: number, access: string) {
    for (let i = 0n; i < size; i++) {
      const cell = this.cells.get(wrap(address + i));
      if (cell && !(access === "write" && cell.readOnly)) continue;
      return { address: wrap(address + i), access, kind: cell ? "read-only" : "unmapped" };
    }
  }

  at = (address: bigint, i: number) => this.cells.get(wrap(address + BigInt(i)))!;
}

describe("memory", () => {
  // Around zero, a page, the limit of a region, the sign of the low word, and its carry.
  const edge = fc.constantFrom(0n, 0x1000n, 1n << 30n, 1n << 31n, 1n << 32n, 0x7fff00000000n);
  const offset = fc.bigInt(-24n, 24n);
  const sized = (...sizes: number[]) =>
    fc.constantFrom(...sizes).chain((n) => fc.array(fc.nat(255), { minLength: n, maxLength: n }));
  const action = fc.oneof(
    fc.tuple(fc.constantFrom("map", "map", "mapReadOnly", "unmap"), offset, sized(0, 1, 5, 16, 40)),
    fc.tuple(fc.constant("load"), offset, sized(1, 2, 4, 8, 16)),
    fc.tuple(fc.constant("store"), offset, sized(1, 2, 4, 8, 16)),
  );

  test("any mappings, loads and stores behave as a map of bytes", () => {
    let completed = 0;
    const property = fc.property(edge, fc.array(action, { minLength: 30 }), (base, actions) => {
      const [cpu, model] = [new r.Machine(), new Model()];
      for (const [kind, distance, bytes] of actions) {
        const address = wrap(base + distance);
        const size = bytes.length;
        if (kind.includes("map")) {
          if (address + BigInt(size) > 1n << 64n) continue;
          const readOnly = kind === "mapReadOnly";
          if (kind === "unmap") cpu.memory.unmap(address, size);
          else cpu.memory.map(address, new Uint8Array(bytes), { readOnly });
          bytes.forEach((value, i) => {
            if (kind === "unmap") model.cells.delete(address + BigInt(i));
            else model.cells.set(address + BigInt(i), { value, readOnly });
          });
          continue;
        }
        const fault = model.fault(address, size, kind === "load" ? "read" : "write");
        const perform = () =>
          kind === "load" ? load(cpu, address, size) : store(cpu, address, bytes);
        const probe = () => r.checkWritable(cpu, ...split(address), size);
        if (kind === "load") expect(r.isReadable(cpu, ...split(address), size)).toBe(!fault);
        else if (fault) expect(thrownBy(probe)).toMatchObject(fault);
        else probe();
        if (fault) {
          expect(thrownBy(perform)).toMatchObject({ name: "MemoryFault", ...fault });
          continue;
        }
        completed++;
        const loaded = perform();
        if (loaded) expect(loaded).toEqual(bytes.map((_, i) => model.at(address, i).value));
        else bytes.forEach((value, i) => (model.at(address, i).value = value));
      }
      const found = [...model.cells.keys()].map((address) => cpu.memory.read(address, 1)[0]);
      expect(found).toEqual([...model.cells.values()].map(({ value }) => value));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
    expect(completed).toBeGreaterThan(1000);
  });

  test("a mapping shares its bytes, also a part of a buffer and at two addresses", () => {
    const cpu = new r.Machine();
    const buffer = new Uint8Array(16);
    cpu.memory.map(0x1000n, buffer.subarray(3, 11));
    cpu.memory.map(0x9000n, buffer);
    store(cpu, 0x1000n, [1, 2]);
    buffer[5] = 3;
    expect(load(cpu, 0x9002n, 4)).toEqual([0, 1, 2, 3]);
    expect(thrownBy(() => load(cpu, 0x1005n, 4)).address).toBe(0x1008n);
  });

  test("the top byte of a user address is ignored, and that of a kernel address is not", () => {
    const cpu = new r.Machine();
    cpu.memory.map(0x1000n, new Uint8Array(8));
    cpu.memory.map(0x0080000000001000n, new Uint8Array(8));
    store(cpu, 0x5a00000000001000n, [9]);
    expect(load(cpu, 0xff00000000001000n, 1)).toEqual([9]);
    expect(() => load(cpu, 0x5a80000000001000n, 1)).toThrow(r.MemoryFault);
  });

  test("the host reads and writes across mappings, and a write that faults writes nothing", () => {
    const { memory } = new r.Machine();
    const [first, second] = [new Uint8Array(2), new Uint8Array(2)];
    memory.map(10n, first);
    memory.map(12n, second);
    memory.write(11n, new Uint8Array([1, 2, 3]));
    expect(() => memory.write(10n, new Uint8Array(5))).toThrow("cannot write unmapped address 0xe");
    expect([...memory.read(10n, 4)]).toEqual([0, 1, 2, 3]);
    memory.write(11n, second);
    expect([...first, ...second]).toEqual([0, 2, 3, 3]);
  });

  test("a detached buffer is an error, not zeros", () => {
    const cpu = new r.Machine();
    const bytes = new Uint8Array(8);
    cpu.memory.map(0n, bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect(() => cpu.memory.read(0n, 4)).toThrow("detached");
    expect(() => load(cpu, 0n, 4)).toThrow(TypeError);
  });

  test.each([
    [(memory) => memory.map(0x1000, new Uint8Array(1)), "the address must be a bigint"],
    [(memory) => memory.map(-1n, new Uint8Array(1)), "must be unsigned"],
    [(memory) => memory.map(0n, new Uint32Array(1)), "bytes must be a Uint8Array"],
    [(memory) => memory.map(0n, [1]), "bytes must be a Uint8Array"],
    [(memory) => memory.map(2n ** 64n - 1n, new Uint8Array(2)), "runs past the end"],
    [(memory) => memory.map(0n, new Uint8Array(1), { readonly: true }), "unknown option readonly"],
    [(memory) => memory.read(0n, 4n), "the length must be a number"],
    [(memory) => memory.unmap(0n, -1), "the length must be an integer"],
  ])("%s is refused", (misuse, message) => {
    expect(() => misuse(new r.Machine().memory)).toThrow(message);
  });
});
