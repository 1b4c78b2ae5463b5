// Where A64 puts some names. This only chooses among places that a diagram's layout allows.
import type { Field } from "../../model.js";

/** Every place in which a page of a release reads the name from fixed bits, or splits an index. */
const usualPlaces = new Map<string, readonly string[]>([
  ["U", ["29"]],
  ["sf", ["31"]],
  ["size", ["31:30", "23:22", "11:10"]],
  ["opc", ["31:30", "23:22", "23:21", "11:10", "4:3"]],
  ["ftype", ["23:22"]],
  ["rmode", ["20:19"]],
  ["cmode", ["15:12"]],
  ["CRm", ["11:8"]],
  ["op2", ["23:22", "15:12", "11:10", "7:5"]],
  ["i3h", ["23:22", "22", "20:19", "15", "11:10", "10"]],
  ["i4h", ["20:19", "15", "11:10"]],
]);

export function hasUsualPlace(name: string): boolean {
  return usualPlaces.has(name);
}

export function isInUsualPlace({ name, low, width }: Field): boolean {
  const place = width === 1 ? `${low}` : `${low + width - 1}:${low}`;
  return usualPlaces.get(name)?.includes(place) ?? false;
}
