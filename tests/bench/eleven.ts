// Every size of the bundled instructions through `instruction.execute`: tuned, plain and in QEMU.
import { join } from "node:path";
import { generate } from "../../generator/build/generate.js";
import { packageRoot, specPath } from "../../generator/installation.js";
import { variants } from "../eleven/variants.js";
import { loadBundle } from "../support/bundle.js";
import { allocationOf, geometricMean, timeLoop } from "./measure.js";
import type { BenchOptions } from "./options.js";
import { timeUnderQemu } from "./qemu-timer.js";
import { integers, loopOf, operands, UNROLL } from "./subject.js";
import { table } from "./table.js";

const TURNS = 5;

export async function benchEleven(options: BenchOptions) {
  const { scratch, vectorLength, filter, build = join(packageRoot, "generated") } = options;
  await generate([specPath("pages")], { out: join(scratch, "plain"), optimize: false });
  const forms = [
    await loadBundle(build, join(scratch, "tuned.js")),
    await loadBundle(join(scratch, "plain"), join(scratch, "plain.js")),
  ];
  const cases = variants.map(({ word }) => {
    const subject = { word: word(operands.d, operands.n, operands.m), operands: integers };
    const [tuned, plain] = forms.map(({ decode, Machine }) =>
      loopOf(new Machine({ vectorLength }), decode(subject.word)!, subject),
    );
    // All run before any is timed, so that V8 cannot inline one instruction into the caller.
    tuned(1000);
    return { subject, text: String(forms[0].decode(subject.word)), tuned, plain };
  });
  const chosen = cases.filter(({ text }) => filter.test(text));
  const subjects = chosen.map(({ subject }) => subject);
  const qemu = chosen.map(() => Infinity);
  const fastest = chosen.map(() => Infinity);
  // A shared machine has slow spells that last for seconds, so each side gets several turns.
  for (let turn = 0; turn < TURNS; turn++) {
    timeUnderQemu(subjects, 5, options).forEach((time, i) => (qemu[i] = Math.min(qemu[i], time)));
    chosen.forEach(({ tuned }, i) => {
      fastest[i] = Math.min(fastest[i], timeLoop(tuned, { samples: 3, milliseconds: 5 }) / UNROLL);
    });
  }

  const title = `The bundled instructions at VL ${vectorLength}, in nanoseconds`;
  const row = table(title, 30, [
    "QEMU",
    "tuned",
    "plain",
    "tuned/QEMU",
    "plain/tuned",
    "bytes allocated",
  ]);
  const results = chosen.map(({ text, ...loops }, i) => {
    const tuned = fastest[i];
    const plain = timeLoop(loops.plain, { samples: 5, milliseconds: 10 }) / UNROLL;
    const cells = [qemu[i], tuned, plain, tuned / qemu[i], plain / tuned];
    row(text, ...cells, Math.floor(allocationOf((n) => loops.tuned(n / UNROLL), 8000, 5)));
    return cells;
  });
  const means = [0, 1, 2, 3, 4].map((column) =>
    geometricMean(results.map((cells) => cells[column])),
  );
  row(`geometric mean of ${results.length}`, ...means);
}
