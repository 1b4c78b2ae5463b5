// Run by .ci/run before the live tests, so that each build has every core and no test waits for one.
import { releaseBuild } from "./releases.js";

for (const release of ["2025-09", "2022-09"] as const) {
  for (const optimize of [true, false]) {
    const start = performance.now();
    const folder = await releaseBuild(release, { optimize });
    console.log(`${folder}: ${Math.round((performance.now() - start) / 1000)} s`);
  }
}
