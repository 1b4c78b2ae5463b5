// The report of `diff`, for people.
import { count, firstOf, printableLine } from "../diagnostics/terminal.js";
import type { ChangedPage, DiffPage, DiffReport, DiffWitness } from "../diff/report.js";
import type { Evidence, RemovedPage } from "../diff/report.js";

const namesShown = 6;

export function renderDiff(report: DiffReport): string {
  const { added, removed, changed } = report;
  // Witnesses come last, where a terminal leaves them in view.
  const ordered = changed.toSorted((a, b) => Number(!!a.witness) - Number(!!b.witness));
  return [
    ...added.map((page) => heading("added", page)),
    ...removed.flatMap(removedLines),
    ...ordered.flatMap(changedLines),
    ...libraryLines(report),
    summary(report),
  ]
    .map(printableLine)
    .join("\n");
}

const heading = (verb: string, { id, title }: DiffPage): string =>
  `${verb.padEnd(9)}${id}: ${title}`;
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const some = (names: readonly string[]): string => firstOf(names, namesShown);

function removedLines(page: RemovedPage): string[] {
  const moved = page.successors.length > 0 ? [`Its words go to ${some(page.successors)}.`] : [];
  return [heading("removed", page), ...indented([...moved, ...evidenceLines(page)])];
}

function changedLines(page: ChangedPage): string[] {
  const causes = [
    ...(page.parts.length > 0 ? [`its ${page.parts.join(", ")}`] : []),
    ...(page.library.length > 0 ? [`the library's ${some(page.library)}`] : []),
  ];
  return [
    heading("changed", page),
    ...indented([`In ${causes.join("; ")}.`, ...evidenceLines(page)]),
  ];
}

function evidenceLines({ trials, completed, witness, shortfall }: Evidence): string[] {
  if (witness) return witnessLines(witness);
  if (trials === 0) return shortfall ? [`Not run: ${shortfall}.`] : [];
  const ended = completed === 0 ? ", though none ran to its end" : "";
  return [
    `No difference in ${count(trials, "trial")}${ended}${shortfall ? `; ${shortfall}` : ""}.`,
  ];
}

function witnessLines(witness: DiffWitness): string[] {
  const names = Object.keys(witness.old);
  const results = names.slice(0, namesShown).flatMap((name) => {
    const margin = " ".repeat(name.length);
    return [`${name}  old ${witness.old[name]}`, `${margin}  new ${witness.new[name]}`];
  });
  const hidden = names.slice(namesShown);
  return [
    `Witness: ${witness.text || witness.word}`,
    ...indented([
      `asl2ts exec ${witness.inputs.join(" ")}`,
      ...results,
      ...(hidden.length > 0 ? [`Also ${some(hidden)}.`] : []),
    ]),
  ];
}

function libraryLines({ library: { replaced, unreached } }: DiffReport): string[] {
  return [
    ...(replaced.length > 0
      ? [`Changed in the library, but the machine has its own: ${some(replaced)}.`]
      : []),
    ...(unreached.length > 0
      ? [`Changed in the library, but reached by no page compared: ${some(unreached)}.`]
      : []),
  ];
}

function summary({ ok, added, removed, changed, unchanged }: DiffReport): string {
  if (ok) return `No change in ${count(unchanged, "page")}.`;
  const witnessed = changed.filter(({ witness }) => witness).length;
  const [gone, edited, seen, same] = [removed.length, changed.length, witnessed, unchanged].map(
    (amount) => amount.toLocaleString("en-US"),
  );
  return `${count(added.length, "page")} added, ${gone} removed, ${edited} changed (${seen} with a witness), ${same} unchanged.`;
}
