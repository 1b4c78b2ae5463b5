import { distance } from "fastest-levenshtein";

/** The known name that `name` most likely is, clipped or misspelt. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  const slips = name.length < 3 ? 0 : name.length < 8 ? 1 : 2;
  let best: { name: string; cost: number } | undefined;
  for (const candidate of known) {
    if (candidate === name) continue;
    const extra = candidate.length - name.length;
    let cost = Math.abs(extra) <= slips ? distance(wanted, candidate.toLowerCase()) : Infinity;
    if (cost > slips) cost = candidate.startsWith(name) ? slips + extra : Infinity;
    if (cost < (best?.cost ?? Infinity)) best = { name: candidate, cost };
  }
  return best?.name;
}

export function didYouMean(name: string | undefined): string | undefined {
  return name && `Did you mean ${name}?`;
}
