import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Keeps the imports of one top-level folder to those that the architecture allows. */
const forbidImports = (folder, regex, message) => ({
  files: [`${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ["dist/", "a64/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["{grammar,generator,runtime,examples}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // The plain form keeps every statement of the ASL, used or not.
    files: ["tests/formats/fixtures/*/plain/**"],
    rules: { "@typescript-eslint/no-unused-vars": "off" },
  },
  forbidImports(
    "runtime",
    "^[^.]|/(grammar|generator|generated)/",
    "The runtime has no dependencies and uses no Node API.",
  ),
  forbidImports("grammar", "/(runtime|generator|generated)/", "The grammar stands alone."),
  forbidImports("generated", "^(?!\\.|asl2ts/runtime$)", "Generated code needs only the runtime."),
);
