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
  "slower-library": {
    meaning:
      "A warning. Library functions differ from the versions that asl2ts has faster code for.",
    fix: "The results are right, so nothing need change. A later asl2ts may know these versions: see docs/stand-ins.md.",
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
  "cannot-watch": {
    meaning: "The system refused to report changes to the inputs.",
    fix: "Watch fewer files, or raise the limit on watches (fs.inotify.max_user_watches on Linux).",
  },
  "out-of-memory": {
    meaning: "Compiling one page or function took more memory than a worker may use.",
    fix: "Look for a huge width, array or constant in its pseudocode.",
  },
  "qemu-missing": {
    meaning: "verify could not start QEMU's user-mode emulator for AArch64.",
    fix: "Install it (Debian, Ubuntu: `sudo apt install qemu-user`; Fedora: `sudo dnf install qemu-user`), or give its path with --qemu. It runs only on Linux: elsewhere, use a container or WSL.",
  },
  "qemu-failed": {
    meaning: "QEMU started, but did not run the program that verify gave it.",
    fix: "Give the user-mode emulator qemu-aarch64, version 7.2 or later, not qemu-system-aarch64.",
  },
} satisfies Record<string, Explanation>;
