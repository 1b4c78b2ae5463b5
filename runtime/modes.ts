// Streaming mode, ZA, and which units may be used in each.
import { AccessTrap, type AccessTrapKind } from "./errors.js";
import type { Machine } from "./machine.js";
import { FPMR_ROW } from "./registers.js";

/** What an instruction can need. The machine keeps each answer as `${check}Usable`. */
type Check = "fp" | "simd" | "sve" | "nonStreamingSve" | "streaming" | "za";

/** Why the check fails, by the architecture's order of priority. */
function obstacle(cpu: Machine, check: Check): AccessTrapKind | undefined {
  const fp = cpu.fpEnabled ? undefined : "fp";
  const sme = cpu.smeEnabled ? fp : "sme";
  const illegal = cpu.pstateSM && !cpu.hasSmeFa64 ? "streaming" : undefined;
  switch (check) {
    case "fp":
      return fp;
    case "simd":
      return fp ?? illegal;
    case "sve":
      if (cpu.pstateSM || (cpu.hasSme && !cpu.hasSve)) return obstacle(cpu, "streaming");
      return cpu.sveEnabled ? fp : "sve";
    case "nonStreamingSve":
      return obstacle(cpu, "sve") ?? illegal;
    case "streaming":
      return sme ?? (cpu.pstateSM ? undefined : "not-streaming");
    case "za":
      return sme ?? (cpu.pstateZA ? undefined : "za-inactive");
  }
}

/** Works out once what every instruction would otherwise have to. */
export function settleMode(cpu: Machine): void {
  (cpu as { vectorLength: number }).vectorLength = cpu.pstateSM
    ? cpu.streamingVectorLength
    : cpu.nonStreamingVectorLength;
  cpu.fpUsable = !obstacle(cpu, "fp");
  cpu.simdUsable = !obstacle(cpu, "simd");
  cpu.sveUsable = !obstacle(cpu, "sve");
  cpu.nonStreamingSveUsable = !obstacle(cpu, "nonStreamingSve");
  cpu.streamingUsable = !obstacle(cpu, "streaming");
  cpu.zaUsable = !obstacle(cpu, "za");
}

/** For a check that failed. "sme" and "fullA64" are settled by the caller. */
export function accessTrap(cpu: Machine, check: string): never {
  const settled = check === "sme" ? "sme" : "streaming";
  throw new AccessTrap(obstacle(cpu, check as Check) ?? settled);
}

export function setStreaming(cpu: Machine, on: boolean): void {
  if (cpu.streaming === on) return;
  cpu.pstateSM = +on;
  cpu.z.i32.fill(0);
  cpu.p.i32.fill(0);
  cpu.x.i32.fill(0, FPMR_ROW * 2, FPMR_ROW * 2 + 2);
  cpu.fpsrBits = 0x0800009f;
  settleMode(cpu);
}

export function setZaActive(cpu: Machine, on: boolean): void {
  if (cpu.zaActive === on) return;
  cpu.pstateZA = +on;
  cpu.za.i32.fill(0);
  cpu.zt.i32.fill(0);
  settleMode(cpu);
}
