// Finds a word of an encoding, and a state, in which it runs for as long as it is timed.
import { Random } from "../../generator/states/random.js";
import { matches } from "../../generator/states/words.js";
import type {
  EncodingSemantics,
  Instruction,
  Machine,
  PageSemantics,
} from "../../runtime/index.js";
import type { Bundle } from "../support/bundle.js";
import { ownRegisters } from "./qemu-program.js";
import {
  addressings,
  floats,
  integers,
  loopOf,
  memory,
  MIDDLE,
  operands,
  prepare,
  type Subject,
} from "./subject.js";

export interface Found {
  subject: Subject;
  instruction: Instruction;
  /** Such as `sve memory`. */
  group: string;
  /** It neither branches nor touches the registers of the program that times it under QEMU. */
  suitsQemu: boolean;
}

const FIELDS = [
  [0, operands.d],
  [5, operands.n],
  [10, operands.a],
  [16, operands.m],
];
const ATTEMPTS = 200;

export class SubjectFinder {
  readonly cpu: Machine;
  /** By the name of an error, the pages with an encoding that is defined but always throws it. */
  readonly failures = new Map<string, Set<string>>();
  private readonly withoutMemory: Machine;

  constructor(
    private readonly build: Bundle,
    vectorLength: number,
  ) {
    this.cpu = new build.Machine({ vectorLength });
    this.cpu.memory.map(BigInt(memory.address), new Uint8Array(memory.size));
    this.withoutMemory = new build.Machine({ vectorLength });
  }

  /** One for each encoding. Rows of a page that share a name are one encoding. */
  findAll(page: PageSemantics): Found[] {
    const found = new Map<string, Found>();
    for (const encoding of page.encodings) {
      if (found.has(encoding.name)) continue;
      const result = this.find(page, encoding);
      if (typeof result === "object") {
        found.set(encoding.name, result);
      } else if (result !== "UndefinedInstruction") {
        this.failures.set(result, (this.failures.get(result) ?? new Set<string>()).add(page.id));
      }
    }
    return [...found.values()];
  }

  /** Or else the name of what its words throw. */
  private find(page: PageSemantics, encoding: EncodingSemantics): Found | string {
    const random = new Random(page.id, encoding.name);
    const isFloat = /^b?f(?!irst)|^[su]cvtf/.test(page.id) && page.group !== "base";
    let failure = "UndefinedInstruction";
    let faults = 0;
    for (let attempt = 0; attempt < ATTEMPTS && faults < 40; attempt++) {
      const word = candidate(random, encoding, attempt);
      const instruction = word === undefined ? undefined : this.build.decode(word);
      if (instruction?.page !== page.id || instruction.encoding !== encoding.name) continue;
      // A quick look first, as many encodings have no word that this machine defines.
      if (nameOfError(() => instruction.execute(this.withoutMemory)) === "UndefinedInstruction")
        continue;
      const subject: Subject = {
        word: instruction.word,
        operands: isFloat ? floats : integers,
        isFloat,
        hasCounter: /\bpn\d/.test(String(instruction)),
      };
      let thrown = this.thrownBy(this.withoutMemory, instruction, subject);
      if (thrown === "AccessTrap") {
        subject.streaming = true;
        thrown = this.thrownBy(this.withoutMemory, instruction, subject);
      }
      // A non-faulting load clears FFR instead.
      if (thrown === "MemoryFault" || (!thrown && page.id.startsWith("ldnf"))) {
        faults++;
        subject.accessesMemory = true;
        for (const state of addressings) {
          subject.operands = state;
          thrown = this.thrownBy(this.cpu, instruction, subject);
          if (!thrown) break;
        }
      }
      if (!thrown) {
        const group = `${page.group} ${subject.accessesMemory ? "memory" : isFloat ? "float" : "integer"}`;
        return { subject, instruction, group, suitsQemu: this.suitsQemu(instruction, subject) };
      }
      if (thrown !== "UndefinedInstruction") failure = thrown;
    }
    return failure;
  }

  private thrownBy(cpu: Machine, instruction: Instruction, subject: Subject): string | undefined {
    return nameOfError(() => loopOf(cpu, instruction, subject)(2));
  }

  private suitsQemu(instruction: Instruction, subject: Subject): boolean {
    const { cpu } = this;
    prepare(cpu, subject);
    for (const n of ownRegisters) cpu.x.set(n, BigInt(MIDDLE));
    if (nameOfError(() => instruction.execute(cpu))) return false;
    const intact = ownRegisters.every((n) => cpu.x.get(n) === BigInt(MIDDLE));
    return (
      intact &&
      !cpu.branched &&
      cpu.sp === BigInt(MIDDLE) &&
      cpu.streaming === Boolean(subject.streaming)
    );
  }
}

/** Seeded bits, with the usual registers in the usual places until that keeps failing. */
function candidate(
  random: Random,
  encoding: EncodingSemantics,
  attempt: number,
): number | undefined {
  const [mask, value] = encoding.pattern;
  const [shouldMask, shouldValue] = encoding.shouldBe ?? [0, 0];
  let word = random.word();
  for (const [low, register] of FIELDS) {
    const usual = attempt < 16 || (low < 10 && attempt < ATTEMPTS / 2);
    if (usual) word = (word & ~(31 << low)) | (register << low);
  }
  word = ((((word & ~shouldMask) | shouldValue) & ~mask) | value) >>> 0;
  return encoding.excluded?.some((pattern) => matches(word, pattern)) ? undefined : word;
}

function nameOfError(work: () => void): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    return (error as Error).name;
  }
}
