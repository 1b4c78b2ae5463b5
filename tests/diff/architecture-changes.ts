// Every way in which 2025-09 behaves otherwise than 2022-09, each as narrow as its cause.
import type { Outcome, Trial } from "../../generator/states/index.js";

interface Change {
  reason: string;
  pages: RegExp;
  /** One of them, on which trials soon show it. */
  example: string;
  covers: (older: Outcome, newer: Outcome, trial: Trial) => boolean;
}

const field = (word: number, low: number) => (word >>> low) & 31;

const named = (names: string, suffix = "") =>
  new RegExp(`^(${names.trim().split(/\s+/).join("|")})${suffix}$`);

export const architectureChanges: Change[] = [
  {
    reason: "SVE2.2 adds a zeroing form to predicated unary operations.",
    pages: named(
      `abs bfcvt bfcvtnt cls clz cnot cnt fabs fcvt fcvtlt fcvtnt fcvtx fcvtxnt fcvtzs fcvtzu flogb fneg
       frecpx frinta fsqrt neg not rbit revb revd scvtf sqabs sqneg sxtb ucvtf urecpe ursqrte uxtb`,
      "_z(_p)?_z",
    ),
    example: "abs_z_p_z",
    covers: (older) => older.ending === "unmatched",
  },
  {
    reason: "Later extensions add an encoding for smaller elements.",
    pages: named("fmmla_z_zzz [su]dot_z32_zzzi (sq|uq)rshru?n_z_mz2"),
    example: "fmmla_z_zzz",
    covers: (older) => older.ending === "unmatched",
  },
  {
    reason:
      "A reserved size is now COMPACT of bytes and halfwords, BFSCALE, or a 2-way dot product.",
    pages: named("compact_z_p_z fscale_z_p_zz [su]dot_z_zzzi? [su]dot_z32_zzz"),
    example: "fscale_z_p_zz",
    covers: (older, _, { word }) => older.ending === "undefined" && ((word >>> 23) & 1) === 0,
  },
  {
    reason: "Naming one register twice became CONSTRAINED UNPREDICTABLE, and is UNDEFINED here.",
    pages: named("ldclrp ldsetp swpp"),
    example: "swpp",
    covers: (_, newer, { word }) =>
      newer.ending === "undefined" && field(word, 0) === field(word, 16),
  },
  {
    reason: "A load into the zero register lost its ordering, and with that its alignment check.",
    pages: named("ldarh? ldaprh? ldapur(s?h|sw|_gen) ldlarh? ldiapp"),
    example: "ldar",
    covers: (older, _, { word }) => {
      const isPair = ((word >>> 24) & 0xbf) === 0x99 && ((word >>> 10) & 3) === 2;
      const discards = field(word, 0) === 31 || (isPair && field(word, 16) === 31);
      return discards && !!older.message?.includes("misaligned");
    },
  },
  {
    reason: "A pair is now stored by one access, so its first half no longer lands before a fault.",
    pages: named("stilp stn?p_(gen|fpsimd)"),
    example: "stp_gen",
    covers: (older, newer, { state }) =>
      [older, newer].every(({ ending }) => ending === "memory-fault") &&
      older.state.registers.equals(newer.state.registers) &&
      newer.state.memory.equals(state.memory),
  },
  {
    reason: "A vector length that is too short is now UNDEFINED at decode, ahead of any trap.",
    pages: named("mova_mz4_za mova_za4_z movaz_mz4_za (uzp|zip)_mz_zz?"),
    example: "uzp_mz_z",
    covers: (older, newer, { state }) =>
      older.ending === "access-trap" &&
      newer.ending === "undefined" &&
      state.layout.mode.streamingVectorLength < 512,
  },
];

export function explains(id: string, older: Outcome, newer: Outcome, trial: Trial) {
  return architectureChanges.some(
    ({ pages, covers }) => pages.test(id) && covers(older, newer, trial),
  );
}
