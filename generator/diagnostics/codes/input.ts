import type { Explanation } from "../explanation.js";

const giveRelease =
  "Give Arm's A64 instruction set XML release (the .tar.gz or its folder), or instruction pages as XML, XHTML or text.";

export const inputCodes = {
  "input-unreadable": {
    meaning: "An input does not exist or cannot be read.",
    fix: "Check the path and its permissions.",
  },
  "input-empty": {
    meaning: "An input holds no instruction page and no shared pseudocode.",
    fix: giveRelease,
  },
  "input-pdf": {
    meaning: "An input is a PDF.",
    fix: "Give the XML release that Arm publishes beside the PDF, or convert the pages to text with their layout kept.",
  },
  "input-aarch32": {
    meaning: "An input describes A32 or T32 instructions.",
    fix: giveRelease,
  },
  "input-system-registers": {
    meaning: "An input describes system registers, not instructions.",
    fix: giveRelease,
  },
  "input-format": {
    meaning: "An input is in a format that is not read, such as ZIP.",
    fix: "Unpack it and give the folder, or give a .tar.gz.",
  },
  "input-ignored": {
    meaning: "A file among the pages is not an A64 instruction page, and was left out.",
    fix: "If it is meant to be a page, give its path as an input to see what is wrong with it.",
  },
  "input-limit": {
    meaning: "An input is over a limit on size, count or nesting.",
    fix: "Real releases are far below the limits in docs/limits.md. Check that this is the input you meant.",
  },
  "archive-damaged": {
    meaning: "An archive is truncated or corrupt.",
    fix: "Download it again.",
  },
  "markup-malformed": {
    meaning: "An XML or XHTML file is not well formed.",
    fix: "Restore the file from the release. In pseudocode, write < as &lt; and & as &amp;.",
  },
  "markup-entity": {
    meaning: "An XML or XHTML file declares an entity. Declared entities are never expanded.",
    fix: "Remove the declaration and write its text in place.",
  },
  "markup-changes": {
    meaning: "A page is marked up with changes, so it holds both old and new text.",
    fix: "Give the release itself, not its diff-from folder.",
  },
  "markup-layout": {
    meaning: "An XML or XHTML page lacks a part, or its diagram or a condition makes no sense.",
    fix: "Restore the file from the release.",
  },
  "input-conflict": {
    meaning: "The inputs hold two different versions of one page, or of the shared pseudocode.",
    fix: "Give one release at a time. To change a page, edit it in place or write an erratum.",
  },
} satisfies Record<string, Explanation>;
