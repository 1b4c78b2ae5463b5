// Runs before each test file, also where files share a process.
import { afterAll } from "vitest";
import { removeScratchFolders, scratchFolder } from "./scratch.js";

// No build record of the developer's, or of an earlier run, may take part.
process.env.XDG_CACHE_HOME = scratchFolder();

afterAll(removeScratchFolders);
