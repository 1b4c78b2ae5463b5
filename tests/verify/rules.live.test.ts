import { beforeAll, describe, expect, test } from "vitest";
import { loadBuild } from "../../generator/build/load.js";
import { assignRegisters } from "../../generator/exec/registers.js";
import { compareStates } from "../../generator/states/outcome.js";
import { Runner } from "../../generator/states/runner.js";
import { blankState, copyState, getRegister, setRegister } from "../../generator/states/state.js";
import { ask, assess } from "../../generator/verify/assess.js";
import { Qemu } from "../../generator/verify/qemu/qemu.js";
import { modeOf } from "../eleven/variants.js";
import { lacks } from "../support/needs.js";
import { releaseBuild } from "../support/releases.js";
import { ruleExamples } from "./rule-examples.js";

describe.skipIf(lacks("qemu", "shared"))(
  "each rule is needed, and hides no more than it must",
  () => {
    let qemu: Qemu;
    let runners: Runner[];
    beforeAll(async () => {
      qemu = await Qemu.find();
      const folders = [await releaseBuild("2025-09"), await releaseBuild("2022-09")];
      runners = (await Promise.all(folders.map(loadBuild))).map((build) => new Runner(build));
    });

    test.each(ruleExamples)("$rule", async (example) => {
      const { rule, word, registers = {}, vectorLength = 128, sme = false, exact } = example;
      const runner = runners.find((each) => each.decode(word))!;
      const state = blankState({ ...modeOf(vectorLength), streaming: sme, za: sme });
      assignRegisters(state, registers);
      state.memory.fill(0x5a);
      const outcome = runner.run({ word, state });
      const [answer] = await ask(qemu, [{ word, state, outcome }]);
      const finding = assess(runner, { word, state, outcome }, answer);
      if (answer.ending !== outcome.ending)
        return expect(finding).toEqual({ kind: "excused", rule });
      expect(finding).toMatchObject({ kind: "agrees", rules: expect.arrayContaining([rule]) });

      const excused = compareStates(outcome.state, answer.state)[0].name;
      for (const name of ["x30", "z30", ...(exact ? [excused] : [])]) {
        const wrong = copyState(outcome.state);
        setRegister(wrong, name, getRegister(wrong, name) ^ 1n);
        const sample = { word, state, outcome: { ...outcome, state: wrong } };
        expect(assess(runner, sample, answer).kind, name).toBe("differs");
      }
    });
  },
);
