// Chooses between calling a subprogram and lowering its body in place.
import { fitsNumber } from "../ir/range.js";
import type { Shape } from "../ir/nodes.js";
import type { Invocation } from "../translate/inline.js";
import type { Job } from "../translate/scope.js";
import { scalar } from "../translate/value.js";
import { canBeFixed, widthFormals, type Instance } from "./instance.js";

/** In nodes. Below this, a body costs about as much to read and to run as a call. */
const SMALL = 60;
/** The budget where a call would allocate: a bigint, a record or a tuple. */
const WORTH_INLINING = 2500;

const allocates = ({ sort, range }: Shape): boolean =>
  sort === "integer" ? !fitsNumber(range) : typeof sort !== "string";

function isCheck({ callee, result }: Instance): boolean {
  return !result && callee.parameters.length === 0 && callee.outcomes.traps;
}

function isWorthInlining(job: Job, { callee }: Invocation, instance: Instance): boolean {
  if (instance.isRecursive || instance.usesReals || isCheck(instance)) return false;
  if (callee.origin !== "release" || instance.size <= SMALL) return true;
  const callAllocates = [...instance.callee.parameters, instance.result].some(
    (shape) => shape && allocates(shape),
  );
  return (
    callAllocates &&
    !instance.keepsRecords &&
    instance.size <= (job.hasVectors ? WORTH_INLINING : SMALL * 4)
  );
}

/** Undefined if the call is to be inlined. A stand-in's call of its original is the rare path. */
export function instanceToCall(
  job: Job,
  invocation: Invocation,
  isFallback: boolean,
): Instance | undefined {
  const { library } = job;
  const { callee } = invocation;
  if (callee.origin === "stand-in") return undefined;
  const isWidth = widthFormals(callee);
  const fix = (wanted: (i: number) => boolean): Instance =>
    library.instance(
      callee,
      invocation.args.map((arg, i) =>
        wanted(i) && canBeFixed(scalar(arg).expr) ? scalar(arg).expr : undefined,
      ),
    );
  const { optimize } = library.options;
  const general = fix((i) => optimize && isWidth[i]);
  if (general.mustInline) return undefined;
  if (!optimize || isFallback) return general;
  if (isWorthInlining(job, invocation, general)) return undefined;
  if (general.usesReals || general.isRecursive) return general;
  // A constant that selects among operations may leave little of the body.
  const isSelector = (i: number): boolean =>
    ["boolean", "string"].includes(scalar(invocation.args[i]).expr?.sort as string);
  const special = fix((i) => isWidth[i] || isSelector(i));
  return special.mustInline || isWorthInlining(job, invocation, special) ? undefined : special;
}
