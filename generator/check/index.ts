export { missingLibrary } from "./missing-library.js";
export { Program, type PageReach } from "./program.js";
export { checkSyntax } from "./syntax.js";
