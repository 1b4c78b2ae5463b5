import type { Build } from "../../generator/build/load.js";
import { Random } from "../../generator/states/random.js";
import { randomWord } from "../../generator/states/words.js";
import { Machine } from "../../runtime/index.js";

/** For each group, the machines that must refuse all of it, and the errors that they may use. */
const refusals = {
  base: [],
  simd: [[{ fpEnabled: false }, /^(AccessTrap|UndefinedInstruction)$/]],
  sve: [
    [{ sve: false }, /^UndefinedInstruction$/],
    [{ sveEnabled: false }, /^(AccessTrap|UndefinedInstruction)$/],
    [{ fpEnabled: false }, /^(AccessTrap|UndefinedInstruction)$/],
  ],
  sme: [
    [{ sme: false }, /^UndefinedInstruction$/],
    [{ smeEnabled: false }, /^(AccessTrap|UndefinedInstruction)$/],
  ],
} as const;

/** The encodings of which a seeded word is not refused. */
export function ungated(build: Build): string[] {
  const found = new Set<string>();
  for (const [group, machines] of Object.entries(refusals)) {
    for (const [options, errors] of machines) {
      const cpu = new Machine(options);
      for (const page of build.pages.filter((each) => each.group === group)) {
        for (const [index, encoding] of page.encodings.flatMap((e) => [e, e, e, e]).entries()) {
          const word = randomWord(new Random(1, page.id, 0, index), encoding, index);
          const instruction = word === undefined ? undefined : build.decode(word);
          if (instruction?.page !== page.id) continue;
          let ending = "executes";
          try {
            instruction.execute(cpu);
          } catch (error) {
            ending = (error as Error).name;
          }
          if (!errors.test(ending))
            found.add(`${encoding.name}, ${JSON.stringify(options)}: ${ending}`);
        }
      }
    }
  }
  return [...found];
}
