// Where pseudocode ends. Fences cannot say, because converters add and drop them freely.
import { isCode, type Line } from "../lines.js";

/** The lines of a code section, without the page furniture in it and the prose after it. */
export function codeIn(section: readonly Line[], title: Line, isOperation = false): Line[] {
  let last = section.findLastIndex(isCode);
  if (last < 0) return [];
  // The stump of a clipped last line may not look like code, but it lies where code does.
  const { fences } = section[last];
  const final = isOperation && section.findLast(({ kind }) => kind === "other");
  const accessors = section.flatMap(({ words }) => words.match(/\b[A-Z]\w{0,60}(?=[[{])/g) ?? []);
  const startsAccessor = (stump: string): boolean =>
    accessors.some((name) => name.startsWith(stump));
  const follows = (line: Line | undefined): boolean => {
    if (line?.kind !== "other") return false;
    const isFenced = (fences - title.fences) % 2 === 1 && line.fences === fences;
    const isStump = (line === final ? /^[\w(]\S*( \S+)?$/ : /^[a-z(]\S*( \S+)?$/).test(line.words);
    return (
      (isFenced && !/^[A-Z][a-z]+ [a-z]+ /.test(line.words)) ||
      (isStump && line.number === section[last].number + 1) ||
      (line.words.length > 1 && "UNDEFINED".startsWith(line.words)) ||
      (isOperation && /^[A-Z]\w*$/.test(line.words) && startsAccessor(line.words))
    );
  };
  while (follows(section[last + 1])) last++;
  return section.slice(0, last + 1).filter((line) => {
    const isFurniture = line.kind === "furniture" || line.words === title.words;
    if (isFurniture && line !== section[0]) line.cleanings.add("furniture");
    return !isFurniture;
  });
}
