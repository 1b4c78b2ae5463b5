import fc from "fast-check";
import { expect, it } from "vitest";
import { catalogue } from "../../generator/diagnostics/catalogue.js";
import { type Diagnostic, DiagnosticError } from "../../generator/diagnostics/diagnostic.js";
import { diagnosticsOf } from "../../generator/diagnostics/failure.js";
import { withoutRepeats } from "../../generator/diagnostics/lists.js";
import { renderDiagnostics } from "../../generator/diagnostics/render.js";
import { printable } from "../../generator/diagnostics/terminal.js";

const at = (line: number, more: Partial<Diagnostic> = {}): Diagnostic => ({
  severity: "error",
  code: "unknown-name",
  message: "Unknown name elemnt.",
  place: { file: "pages/add.txt", line, column: 9 },
  ...more,
});

it("shows the place, the code, the line, carets, help and the erratum", () => {
  const diagnostic = at(42, {
    excerpt: { text: "\tsum = elemnt + 1;", start: 7, length: 6 },
    page: "ADD",
    help: "Did you mean element?",
    erratum: '{\n  "version": 1\n}\n',
  });
  expect(renderDiagnostics([diagnostic])).toBe(
    [
      "pages/add.txt:42:9: error[unknown-name]: Unknown name elemnt.",
      "  42 |  sum = elemnt + 1;",
      "     |        ^^^^^^",
      "  page: ADD",
      "  help: Did you mean element?",
      "  erratum: fill this in, save it, and pass the file with --errata",
      "    {",
      '      "version": 1',
      "    }",
    ].join("\n"),
  );
});

it("falls back on the catalogue's advice", () => {
  expect(renderDiagnostics([at(1)])).toContain(`help: ${catalogue["unknown-name"].fix}`);
});

it.each([
  ["an escape code", "\x1b[2J bad", 5],
  ["a character of two code units", "\u{1d465} = bad", 5],
  ["a very long line", `${"x".repeat(9000)}bad${"y".repeat(9000)}`, 9000],
])("keeps the carets under the fault after %s", (_, text, start) => {
  const [, line, carets] = renderDiagnostics([at(1, { excerpt: { text, start, length: 3 } })])
    .split("\n")
    .map((each) => [...each]);
  expect(line.filter((_, column) => carets[column] === "^").join("")).toBe("bad");
  expect(line.length).toBeLessThan(200);
});

const hostile = fc.string({ unit: fc.constantFrom(...'a \n\r\t\x1b\x07\x7f\x9b\u202e\u2028\\"') });

it("lets no input drive the terminal or forge a diagnostic", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const rendered = renderDiagnostics([
        at(1, {
          message: text,
          help: text,
          page: text,
          erratum: text,
          place: { file: text, line: 1, column: 1 },
          excerpt: { text, start: 1, length: 2 },
        }),
      ]);
      expect(rendered).toMatch(/^[ -~]*(\n {2}[ -~]*)*$/);
      expect(JSON.parse(printable(JSON.stringify(text)))).toBe(text);
    }),
    { seed: 1 },
  );
});

it("shows a message from many places once, and a few in full", () => {
  const many = renderDiagnostics(Array.from({ length: 300 }, (_, line) => at(line + 1)));
  expect(many.match(/error\[/g)).toHaveLength(1);
  expect(many).toContain("also: in 299 more places");
  expect(renderDiagnostics([at(1), at(2), at(3)]).match(/error\[/g)).toHaveLength(3);
});

it("says how many it left out, and lets no warning crowd out an error", () => {
  const warnings = Array.from({ length: 150 }, (_, n) =>
    at(1, { severity: "warning", message: `${n}` }),
  );
  const rendered = renderDiagnostics([...warnings, at(7)]);
  expect(rendered).toContain("and 50 more warnings");
  expect(rendered).toContain("add.txt:7:9: error");
});

it("lists once a fault that several pages reach", () => {
  const found = [at(1, { page: "A" }), at(1, { page: "B" }), at(2)];
  expect(withoutRepeats(found)).toEqual([found[0], found[2]]);
});

it("tells our own bugs from the user's mistakes", () => {
  expect(diagnosticsOf(new DiagnosticError([at(1)]))).toEqual([at(1)]);
  const [bug] = diagnosticsOf(new TypeError("x is undefined"), "compiling add");
  expect(bug.code).toBe("internal-error");
  expect(bug.message).toContain("while compiling add: TypeError: x is undefined");
  expect(bug.help).toMatch(/bug in asl2ts.*render\.test\.ts/s);
});
