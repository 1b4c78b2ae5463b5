import type { Explanation } from "../explanation.js";

export const commandCodes = {
  "wrong-usage": {
    meaning: "An option or argument is missing, unknown or malformed. The exit status is 2.",
    fix: "Run the command with --help.",
  },
  "internal-error": {
    meaning: "asl2ts itself failed. The input is not at fault.",
    fix: "This is a bug in asl2ts. Please report it with the command, the input and this message.",
  },
  "not-a-build": {
    meaning: "A folder that should hold generated semantics does not, or its code does not load.",
    fix: "Give the folder that `asl2ts generate` wrote, or generate it again.",
  },
  "no-page-selected": {
    meaning: "A pattern given to --only matches no page of the inputs.",
    fix: "Give a page id as manifest.json lists them, or a quoted glob such as 'ldr_*'.",
  },
  "no-pages": {
    meaning: "The inputs hold shared pseudocode but no instruction page.",
    fix: "Give the instruction pages as well.",
  },
  "unknown-feature": {
    meaning: "A feature was chosen that no pseudocode of the inputs mentions.",
    fix: "Spell it as the pseudocode does, such as FEAT_SVE2.",
  },
  "missing-library": {
    meaning: "The pages of a release call Arm's shared pseudocode, and no input holds it.",
    fix: "Add the release's shared_pseudocode.xml or shared_pseudocode.html as another input.",
  },
  "foreign-file": {
    meaning: "The output needs a path that is taken by something that generate did not write.",
    fix: "Move it away, or choose another folder with --out.",
  },
  "newer-output": {
    meaning: "The output folder has a format that only a later asl2ts knows.",
    fix: "Upgrade asl2ts, or choose another folder with --out.",
  },
  "cannot-write": {
    meaning: "The system refused to read or write the output folder.",
    fix: "Check the path, its permissions and the free space, then run the command again.",
  },
  "out-of-memory": {
    meaning: "Compiling one page or function took more memory than a worker may use.",
    fix: "Look for a huge width, array or constant in its pseudocode.",
  },
} satisfies Record<string, Explanation>;
