// Variants, buffers, reading at the source, writing in place and packed lanes, against the plain form.
import { Machine } from "asl2ts/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, edgyBytes, fields, runs } from "./compile.js";
import { conditions, integerTerms, named } from "./terms.js";

const decode = "let esize : integer{} = 8 << UInt(size); let amount = UInt(imm6[2:0]);";

const leavesAt = (indices: string[]) =>
  indices.flatMap((index) =>
    ["a", "b"].flatMap((vector) =>
      ["UInt", "SInt"].map((read) => named(`${read}(${vector}[${index}])`, () => 0n)),
    ),
  );
const uniform = ["amount", "SInt(X{8}(n))"].map((text) => named(text, () => 0n));
const ownLane = leavesAt(["e*:esize"]);
const halves = leavesAt(["(2*e)*:(esize DIV 2)", "(2*e+1)*:(esize DIV 2)"]);
const otherLanes = leavesAt([
  "(elements-1-e)*:esize",
  "0*:esize",
  "(e DIVRM 2)*:esize",
  "((e+1) MOD elements)*:esize",
]);
const partial = ["UInt(result[e*:esize])", "UInt(result[Max(e-1, 0)*:esize])"].map((text) =>
  named(text, () => 0n),
);

/** The shapes that Arm's integer instructions have, on lanes of one signedness. */
const usualValues = fc
  .tuple(
    fc.constantFrom("UInt", "SInt"),
    fc.constantFrom("e*:esize", "e*:esize", "(2*e+1)*:(esize DIV 2)"),
  )
  .chain(([read, index]) => {
    const [x, y] = ["a", "b"].map((vector) => `${read}(${vector}[${index}])`);
    const inner = fc.constantFrom(
      x,
      `${x} + ${y}`,
      `${x} - ${y}`,
      `${x} + ${y} + 1`,
      `${x} * ${y}`,
      `${x} - amount`,
      `-${x}`,
    );
    const outer = fc.constantFrom(
      "@",
      "(@) >> 1",
      "(@) >> amount",
      "(@) << amount",
      "Abs(@)",
      `Min(@, ${y})`,
      `Max(@, ${y})`,
      "UInt(SignedSat{esize}(@))",
      "UInt(UnsignedSat{esize}(@))",
      `if @ == ${y} then -1 else 0`,
      `if @ >= ${y} then ${x} + 3 else 0`,
    );
    return fc.tuple(outer, inner).map(([shape, core]) => `(${shape.replace("@", core)})`);
  });

const anyValues = (leaves: typeof ownLane) =>
  integerTerms([...leaves, ...uniform], [1, 4, 7, 8, 15, 16], 3).map(({ text }) => text);
const values = fc.oneof(
  { weight: 3, arbitrary: usualValues },
  anyValues(ownLane),
  anyValues(halves),
  anyValues([...ownLane, ...otherLanes, ...partial]),
);

const write = fc.tuple(values, values, fc.nat(5)).map(([x, y, kind]) => {
  const half = (index: string, value: string) =>
    `result[(${index})*:(esize DIV 2)] = ${value}[(esize DIV 2)-1:0];`;
  if (kind === 0) return half("2*e", x) + half("2*e+1", y);
  if (kind === 1) return half("2*e+1", x);
  return `result[${kind === 2 ? "(elements-1-e)" : "e"}*:esize] = ${x}[esize-1:0];`;
});
const guard = fc.oneof(
  fc.constant("ActivePredicateElement{PL}(mask, e, esize)"),
  conditions(integerTerms(ownLane, [7, 8], 1)).map(({ text }) => text),
);
const round = fc.oneof(
  { weight: 2, arbitrary: write },
  fc
    .tuple(guard, write, fc.oneof(write, fc.constant("pass;")))
    .map(([test, x, y]) => `if ${test} then ${x} else ${y} end;`),
);

const wholeVectors = [
  "Zeros{W}",
  "Z{W}(d)",
  "a",
  "a AND NOT b",
  "Replicate{W}(X{8}(m))",
  "ZeroExtend{W}(X{32}(m))",
  "Ones{W}",
  "b[(W DIV 2)-1:0] :: a[W-1:W DIV 2]",
];

const operations = fc
  .record({
    width: fc.constantFrom("CurrentVL()", "CurrentVL()", "128", "64"),
    second: fc.constantFrom(
      "Z{W}(m)",
      "Z{W}(m)",
      "if AnyActiveElement{PL}(mask, esize) then Z{W}(m) else Zeros{W}",
    ),
    start: fc.constantFrom("", "", "", ...wholeVectors.map((vector) => ` = ${vector}`)),
    before: fc.constantFrom("", "", "", "Z{W}(g) = b;"),
    loop: fc.constantFrom(
      "0 to elements-1",
      "0 to elements-1",
      "0 to elements-1",
      "elements-1 downto 0",
      "1 to elements-1",
      "0 to (elements DIVRM 2)-1",
    ),
    round,
    after: fc.constantFrom(
      "",
      "",
      "",
      "Z{W}(3) = a XOR result;",
      "if X{8}(n) == '11111111' then EndOfInstruction(); end;",
    ),
  })
  .map(
    (parts) => `
      let W : integer{} = ${parts.width};
      let PL : integer{} = CurrentVL() DIV 8;
      let elements = W DIV esize;
      let mask : bits(PL) = P{PL}(g);
      let a : bits(W) = Z{W}(n);
      let b : bits(W) = ${parts.second};
      var result : bits(W)${parts.start};
      ${parts.before}
      for e = ${parts.loop} do
        ${parts.round}
      end;
      ${parts.after}
      Z{W}(d) = result;`,
  );

const states = fc.array(fc.tuple(fields, fc.constantFrom(128, 256), edgyBytes(128)), {
  minLength: 24,
  maxLength: 24,
});

const bit = (name: string) => named(`UInt(${name}[e])`, () => 0n);
const bits = integerTerms(["mask", "a", "b", "result"].map(bit), [1], 3).map(
  ({ text }) => `result[e] = ${text}[0];`,
);
const predicateOperations = fc.tuple(bits, fc.oneof(bits, fc.constant("pass;"))).map(
  ([active, inactive]) => `
    let PL : integer{} = CurrentVL() DIV 8;
    let mask : bits(PL) = P{PL}(g);
    let a : bits(PL) = P{PL}(n);
    let b : bits(PL) = P{PL}(m);
    var result : bits(PL);
    for e = 0 to PL-1 do
      if ActivePredicateElement{PL}(mask, e, 8) then ${active} else ${inactive} end;
    end;
    P{PL}(d) = result;`,
);

test.each([
  ["vector", operations, 30],
  ["predicate", predicateOperations, 8],
])(
  "a %s operation leaves the same registers in both forms, whichever coincide",
  async (_, sources, count) => {
    await fc.assert(
      fc.asyncProperty(sources, fc.noShrink(states), async (operation, cases) => {
        const forms = [
          await compile({ decode, operation }, true),
          await compile({ decode, operation }, false),
        ];
        for (const [word, vectorLength, bytes] of cases) {
          const [tuned, plain] = forms.map(({ execute }) => {
            const cpu = new Machine({ vectorLength });
            for (const n of [0, 1, 2])
              cpu.z.u8.set(bytes.slice(32 * n, 32 * n + vectorLength / 8), 256 * n);
            for (const n of [0, 1, 2])
              cpu.p.u8.set(bytes.slice(96 + 4 * n, 96 + 4 * n + vectorLength / 64), 32 * n);
            cpu.x.u8.set(bytes.slice(104));
            // Nothing may depend on what an earlier instruction left there.
            cpu.scratch.u8.fill(0xa5, 0, 4096);
            execute(cpu, word);
            return [0, 1, 2, 3].map((n) => [cpu.z.get(n).toString(16), cpu.p.get(n).toString(16)]);
          });
          expect(tuned, `${JSON.stringify(word)}\n${operation}\n${forms[0].text}`).toEqual(plain);
        }
      }),
      runs(count),
    );
  },
);
