// Each kind of damage gets its own diagnostic, under the right text.
import { expect, test } from "vitest";
import { placeOf } from "../../generator/diagnostics/diagnostic.js";
import { textLimits } from "../../generator/read/text/limits.js";
import { fixture, meaning, ownPage, read, readClean } from "./support.js";

const uqsub = ownPage("uqsub_z_zz");
const shl = fixture("two-classes");
const eor = fixture("two-variants");
const bits = /^ 0 {2}0.*/m;

/** The code, the damaged page, and what the caret starts under. */
const errors: [string, string, string][] = [
  ["missing-section", uqsub.replace(/.*\n/, ""), "31 30"],
  ["missing-section", uqsub.replace(/^UQSUB <.*/m, ""), "31 30"],
  ["missing-section", uqsub.replace(/```asl[^`]*```/, ""), "UQSUB <"],
  ["missing-section", uqsub.slice(0, uqsub.indexOf("Operation")), "<Zm>"],
  ["missing-section", shl.replace(/^Vector\n[^]*?(?=Assembler)/m, ""), "SHL"],
  ["missing-section", `${uqsub}\nOperational information\n\nZ[d, VL] = Zeros(VL);`, "Z[d"],
  ["missing-diagram", uqsub.replace(/^31 30.*\n.*/m, ""), "UQSUB <"],
  ["missing-diagram", uqsub.replace(bits, ""), "31 30"],
  ["damaged-diagram", uqsub.replace(bits, "00000100 size 1 Zm 00111 Zn Zd"), "0000"],
  ["damaged-diagram", uqsub.replace(bits, "00000100 size 1 Zm 000 ? 11 Zn Zd"), "?"],
  ["damaged-diagram", uqsub.replace(/(?<=Zm +)0/, " "), "0  0"],
  ["unknown-width", uqsub.replace(bits, "00000100 size 1 Zm knob dial Zn Zd"), "knob"],
  ["lost-field", eor.replace(/^\topc.*/m, ""), "N =="],
  ["lost-field", eor.replace("\tN\t", "N\t"), "N =="],
  ["lost-field", eor.replace(/^\topc.*/m, "opc\t\t\t\t\t\t\t\t\tN"), "N =="],
  ["damaged-condition", eor.replace("64-bit (sf == 1)", "64-bit"), "64-bit"],
  ["damaged-condition", eor.replace("(sf == 1)", "(sf == "), "64-bit"],
  ["damaged-table", uqsub.replace(/^ {4}(size|\d\d) +/gm, ""), "<T>"],
  ["damaged-table", uqsub.replace("01    H", "H"), "H"],
  ["damaged-table", uqsub.replace("01    H", "01    ?"), "01"],
  ["damaged-table", uqsub.replace("01    H", "01    Í"), "01"],
  ["damaged-table", uqsub.replace("H\n", "H"), "01"],
  ["clipped-line", eor.replace("32 << UInt(sf);", "32 << UI"), "UI"],
  ["clipped-line", eor.replace("left OR right;", "left OR ri"), "ri"],
  ["clipped-line", eor.replace(" right = NOT(right);", ""), "if inverted"],
  ["clipped-line", shl.replace("Int(Rd);", "Int(R"), "R"],
  ["clipped-line", uqsub.replace(", <Zm>.<T>", ", <Zm>.<"), "UQSUB"],
  ["clipped-line", shl.replaceAll("```", "").replace("[d, width] = result;", ""), "V"],
  ["clipped-line", eor.replace(", <Wm>", ""), "EOR <Wd>"],
  ["joined-lines", shl.replace(/(?<=1:0>;)\s+/, " "), "V[d"],
  ["joined-lines", shl.replace(/(?<=\+ 0;)\s+/, " "), "Elem[result"],
  ["joined-lines", eor.replace(/ = left AND.*\s+when '01'/, " = le"), "= left OR"],
  ["joined-lines", shl.replace("UNDEFINED;\n", ""), "constant"],
  ["mangled-link", shl.replace("UInt(Rd)", '<a href="SInt">UInt</a>(Rd)'), "<a href"],
  ["mangled-link", shl.replace("UInt(Rd)", "[UInt](lib.html#impl-shared.SInt.1)(Rd)"), "[UInt]"],
  ["lost-indentation", shl.replace(/^ +/gm, ""), "for lane"],
  ["lost-indentation", shl.replace(/^ +/gm, " "), "if merging"],
  ["lost-indentation", shl.replace("    Elem[result", "  Elem[result"), "Elem[result"],
];

const warnings: typeof errors = [
  ["inferred-width", uqsub.replace(bits, "00000100 size 1 Zm knob 111 Zn Zd"), "knob"],
  ["unchecked-field", eor.replace(/(?<=\tN)\t+/, ""), "sf"],
  ["unexplained-symbol", eor.replace(/^<Xm>.*/m, ""), "<Xm>"],
  ["code-in-comment", shl.replace(/(?<=merged\.)\s+/, " "), "// The"],
  ["odd-line", shl.replace("lanes-1", "lanes"), "lanes"],
  ["odd-line", eor.replace(" result = left OR right;", ""), "when '01'"],
  ["odd-line", uqsub.replace(/^Z\[d.*/m, ""), "result"],
  ["odd-line", eor.replace("then right", "then leright"), "leright"],
  ["odd-line", shl.replace(/else\n +/, "else"), "elsemoved"],
  ["lost-indentation", shl.replace("    Elem[result", "```\n```\nElem[result"), "Elem[result"],
  [
    "alias-page",
    uqsub.replace(/(?<=Operation\n)[^]*/, "The description of X gives the operational pseudocode."),
    "UQSUB",
  ],
];

test.each([
  ...errors.map((each) => ["error", ...each]),
  ...warnings.map((each) => ["warning", ...each]),
])("%#: %s %s", (severity, code, text, under) => {
  const { diagnostics } = read(text);
  expect(diagnostics).toMatchObject([{ severity, code }]);
  const { place, excerpt } = diagnostics[0];
  expect(excerpt?.text).toBe(text.split("\n")[place!.line - 1]);
  expect(excerpt?.text.slice(excerpt.start).slice(0, under.length)).toBe(under);
  expect(place?.column).toBe(excerpt!.start + 1);
});

test("flattened indentation is named as the cause", () => {
  expect(read(uqsub.replace(/^ +/gm, "")).diagnostics[0].message).toMatch(
    /indentation was flattened/,
  );
});

test("tabs that nest differently at each tab width are an error", () => {
  const text = shl.replace("    Elem[result", "\tElem[result");
  expect(read(text).diagnostics).toMatchObject([
    { code: "lost-indentation", message: expect.stringMatching(/tab width/) },
  ]);
});

test("a clipped argument is completed only if one name in scope fits", () => {
  const whole = shl.replace(
    "integer lanes =",
    "integer least = Min(width, places);\ninteger lanes =",
  );
  for (const clipped of [whole.replace("places);", "pl"), whole.replace("places);\n", "pla")]) {
    const { pages, diagnostics, repairs } = read(clipped);
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "completed-line" }]);
    expect(repairs).toMatchObject([{ kind: "completion" }]);
    expect(meaning(pages[0])).toEqual(meaning(readClean(whole)));
  }
  const ambiguous = whole
    .replace("places);", "pl")
    .replace("bits(width) source", "integer plus = 1;\n$&");
  expect(read(ambiguous).diagnostics).toMatchObject([{ severity: "error", code: "clipped-line" }]);
});

test("cleaned pseudocode still points into the file", () => {
  const text = shl.replace("UInt(immh:immb) - lane", "<u>UInt</u> (immh:immb)&nbsp;- lane");
  const block = readClean(text).sharedDecode!;
  const { line, column } = placeOf(block, block.text.indexOf("lane_bits"));
  expect(text.split("\n")[line - 1].slice(column - 1)).toBe("lane_bits;");
});

test("text without a page is refused", () => {
  expect(read("Nothing to see.").diagnostics).toMatchObject([{ code: "not-a-page" }]);
});

test("limits are enforced", () => {
  expect(() => read(uqsub + "x".repeat(textLimits.lineLength + 1))).toThrow(/longer than/);
  const tooLong = uqsub + "x = 1;\n".repeat(textLimits.pageLines);
  const tooMany = uqsub.replace(/^UQSUB <.*\n/m, (line) => line.repeat(textLimits.encodings + 1));
  for (const text of [tooLong, tooMany]) {
    expect(read(text).diagnostics).toMatchObject([{ code: "input-limit" }]);
  }
});
