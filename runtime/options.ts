import { checkOptions, checkType } from "./arguments.js";
import type { Machine } from "./machine.js";

/** Called by SVC with the PC already at the next instruction, as a kernel would find it. */
export type SupervisorCallHook = (cpu: Machine, immediate: number) => void;

export interface MachineOptions {
  /** In bits: 128 (the default), 256, 512, 1024 or 2048. */
  readonly vectorLength?: number;
  /** The vector length in streaming mode. It defaults to `vectorLength`. */
  readonly streamingVectorLength?: number;
  /** False removes SVE, so that its instructions are UNDEFINED. */
  readonly sve?: boolean;
  /** It defaults to `sve`. */
  readonly sve2?: boolean;
  /** It defaults to `sve2`, because SME brings most of SVE and SVE2 with it. */
  readonly sme?: boolean;
  /** False removes FEAT_SME_FA64, so that streaming mode traps on most of Advanced SIMD. */
  readonly smeFa64?: boolean;
  /** False makes floating point, Advanced SIMD, SVE and SME throw `AccessTrap`. */
  readonly fpEnabled?: boolean;
  /** False makes SVE throw `AccessTrap` outside streaming mode. */
  readonly sveEnabled?: boolean;
  /** False makes SME throw `AccessTrap`. */
  readonly smeEnabled?: boolean;
  readonly onSupervisorCall?: SupervisorCallHook;
}

const switches = [
  "sve",
  "sve2",
  "sme",
  "smeFa64",
  "fpEnabled",
  "sveEnabled",
  "smeEnabled",
] as const;
const lengths = ["vectorLength", "streamingVectorLength"] as const;

export function checkMachineOptions(options: MachineOptions): void {
  checkOptions(options, [...lengths, ...switches, "onSupervisorCall"]);
  for (const name of switches) checkType(name, options[name] ?? true, "boolean");
  for (const name of lengths) {
    if (![128, 256, 512, 1024, 2048].includes(options[name] ?? 128)) {
      throw new RangeError(
        `${name} must be the number 128, 256, 512, 1024 or 2048 (bits), not ${options[name]}`,
      );
    }
  }
  if (options.sve2 && options.sve === false) throw new RangeError("sve2 needs sve");
  if (options.onSupervisorCall !== undefined) {
    checkType("onSupervisorCall", options.onSupervisorCall, "function");
  }
}
