import { expect, test } from "vitest";
import { parseDeclarations, parseStatements } from "../../grammar/index.js";
import { errorIn } from "./support.js";

test("errors in ASL0 say what was expected, and where", () => {
  const texts = [
    "x = Max(a,",
    "x = a\ny = b;",
    "x = a<e+:8;",
    "x = a >> from\ninteger y;",
    "x;",
    "1 = x;",
    "x = 'O1';",
    "x = '1(';",
    'SEE "page;',
    "x = 1; /* y",
    "x = a \u2212 b;",
    "x = a\u00a7 b;",
    "if a then",
    "else x = 1;",
    "if a then\nx = 1;",
    "if a then // why\nx = 1;",
    "for e = 0 to 3\n// why\nx = 1;",
    "case a of\nwhen 0 x = 1;",
    "x = 1;\n    y = 2;",
    "if a then\n    x = 1;\n  y = 2;",
    "if a then\n    if b then\n        x = 1;\n  else\n    x = 2;",
  ];
  expect(texts.map((text) => errorIn("asl0", text)).join("\n")).toMatchInlineSnapshot(`
    "token: Expected an expression, but found the end of the pseudocode.
    x = Max(a,
              ^
    token: Expected \`;\`, but found \`y\`.
    y = b;
    ^
    token: Expected \`;\`, but found \`+:\`.
    x = a<e+:8;
           ^
    token: Expected \`;\`, but found \`integer\`.
    integer y;
    ^
    token: Expected \`=\`, but found \`;\`.
    x;
     ^
    token: Expected a statement, but found an expression.
    1 = x;
    ^
    character: This bit string is not closed, or holds something other than 0, 1 and x.
    x = 'O1';
        ^
    character: Brackets in a bit string come in pairs, around 0 and 1 alone.
    x = '1(';
        ^
    character: This string is not closed.
    SEE "page;
        ^
    character: This comment is never closed by \`*/\`.
    x = 1; /* y
           ^
    character: The character \`−\` (U+2212) is no part of ASL.
    x = a − b;
          ^
    character: The character \`§\` (U+00A7) is no part of ASL.
    x = a§ b;
         ^
    token: Expected a statement, but found the end of the pseudocode.
    if a then
         ^
    token: Expected a statement, but found \`else\`.
    else x = 1;
    ^
    indentation: Expected \`x\` to be indented under the line above. ASL0 marks blocks by indentation, and this text's seems to have been flattened.
    x = 1;
    ^
    indentation: Expected \`x\` to be indented under the line above. ASL0 marks blocks by indentation, and this text's seems to have been flattened.
    x = 1;
    ^
    indentation: Expected \`x\` to be indented under the line above. ASL0 marks blocks by indentation, and this text's seems to have been flattened.
    x = 1;
    ^
    indentation: Expected \`when\` to be indented under the line above. ASL0 marks blocks by indentation, and this text's seems to have been flattened.
    when 0 x = 1;
    ^
    indentation: This line's indentation matches that of no open block.
        y = 2;
        ^
    indentation: This line's indentation matches that of no open block.
      y = 2;
      ^
    indentation: This line's indentation matches that of no open block.
      else
      ^"
  `);
});

test("a character that cannot be seen is given by its number", () => {
  expect(errorIn("asl0", "x =\u00a01;")).toContain("The character U+00A0 is no part of ASL.");
});

test.each(["a OR b AND c", "a XOR b AND c", "a OR b XOR c", "a ^ b ^ c", "a ==> b ==> c"])(
  "ASL1 does not guess how `%s` groups",
  (text) => {
    expect(errorIn("asl1", `x = ${text};`)).toContain("needs brackets");
    expect(errorIn("asl1", `x = (${text.replace("b", "b)")};`)).toBeUndefined();
  },
);

test("errors in ASL1 say what was expected, and where", () => {
  const texts = [
    "if a then x = 1;",
    "let x : integer;",
    "var a, b = 1;",
    "x = a[3:];",
    "x = R {a = 1}(2);",
    "case a of when 0 x = 1; end;",
    "integer x = 1;",
  ];
  expect(texts.map((text) => errorIn("asl1", text)).join("\n")).toMatchInlineSnapshot(`
    "token: Expected \`end\`, but found the end of the pseudocode.
    if a then x = 1;
                    ^
    token: Expected \`=\`, but found \`;\`.
    let x : integer;
                   ^
    token: Expected \`:\`, but found \`=\`.
    var a, b = 1;
             ^
    token: Expected an expression, but found \`]\`.
    x = a[3:];
            ^
    token: A record cannot be called.
    x = R {a = 1}(2);
        ^
    token: Expected \`=>\`, but found \`x\`.
    case a of when 0 x = 1; end;
                     ^
    token: Expected a statement, but found \`integer\`.
    integer x = 1;
    ^"
  `);
});

test("errors in declarations", () => {
  const errors = [
    errorIn("asl0", "integer F()\nreturn 1;", parseDeclarations),
    errorIn("asl0", "integer x = 1\ninteger y;", parseDeclarations),
    errorIn("asl0", "return 1;", parseDeclarations),
    errorIn("asl1", "func F() return; end;", parseDeclarations),
    errorIn("asl1", "accessor A() <=> v : bit begin getter end; end;", parseDeclarations),
  ];
  expect(errors.join("\n")).toMatchInlineSnapshot(`
    "indentation: Expected \`return\` to be indented under the line above. ASL0 marks blocks by indentation, and this text's seems to have been flattened.
    return 1;
    ^
    token: Expected \`;\`, but found \`integer\`.
    integer y;
    ^
    token: Expected a declaration, but found \`return\`.
    return 1;
    ^
    token: Expected \`begin\`, but found \`return\`.
    func F() return; end;
             ^
    token: Expected \`setter\`, but found \`end\`.
    accessor A() <=> v : bit begin getter end; end;
                                               ^"
  `);
});

test("an error leaves no part of a tree that might pass for the whole", () => {
  expect(parseStatements({ text: "a = 1; b = 2; )" }, "asl1").statements).toEqual([]);
});
