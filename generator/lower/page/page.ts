// Lowers a checked page, and says what its words come to.
import type { CheckedPage } from "../../check/typed.js";
import type { PageStatus } from "../../compiled.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { withoutRepeats } from "../../diagnostics/lists.js";
import type { Page } from "../../read/model.js";
import type { Outcomes } from "../ir/nodes.js";
import type { Library } from "../library/library.js";
import { lowerClass, type LoweredClass } from "./encoding-class.js";

export interface LoweredPage {
  readonly classes: readonly LoweredClass[];
  readonly status: PageStatus;
  readonly reason?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** What tells each class's functions from those of the others, such as `_post_index`. */
function classSuffixes({ classes }: Page): string[] {
  if (classes.length === 1) return [""];
  const names = classes.map(
    ({ name }) =>
      name
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join("_")
        .slice(0, 60) ?? "",
  );
  const areDistinct = new Set(names).size === names.length && !names.includes("");
  return names.map((name, i) => `_${areDistinct ? name : `class${i + 1}`}`);
}

function statusOf(outcomes: readonly Outcomes[]): Pick<LoweredPage, "status" | "reason"> {
  // To raise an exception is all that some instructions are for.
  const executes = ({ completes, traps, isUndefined, unsupported }: Outcomes): boolean =>
    completes || (traps && !isUndefined && !unsupported);
  if (outcomes.some(executes)) return { status: "executes" };
  const reason = outcomes.find(({ unsupported }) => unsupported)?.unsupported;
  if (reason !== undefined) return { status: "unsupported", reason };
  if (outcomes.some(({ isUndefined }) => isUndefined)) return { status: "undefined" };
  return {
    status: "unsupported",
    reason: "its pseudocode hands every word to another page, or fails an assertion",
  };
}

export function lowerPage(library: Library, page: Page, checked: CheckedPage): LoweredPage {
  const classes = classSuffixes(page).map((suffix, i) => {
    const subject = {
      library,
      title: page.title,
      encodingClass: page.classes[i],
      checked: checked.classes[i],
    };
    return lowerClass(subject, page.id + suffix, `decode${suffix}`);
  });
  const diagnostics = withoutRepeats(classes.flatMap((each) => each.diagnostics)).map((each) => ({
    page: page.title,
    ...each,
  }));
  return { classes, ...statusOf(classes.flatMap(({ outcomes }) => outcomes)), diagnostics };
}
