// Folding, ranges, words, unrolling, tables, forwarding, dead code and control flow, against the language's definition.
import { Machine } from "asl2ts/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, edgyBytes, fields, runs } from "./compile.js";
import { conditions, integerTerms, named, type Term, type Values } from "./terms.js";

const TABLE = 7n ** 90n;
const inputs = [
  ...["n", "m"].flatMap((register) =>
    [8, 32, 64].flatMap((bits) => [
      named(`UInt(X{${bits}}(${register}))`, (v) => BigInt.asUintN(bits, v[register])),
      named(`SInt(X{${bits}}(${register}))`, (v) => BigInt.asIntN(bits, v[register])),
    ]),
  ),
  named("amount", (v) => v.imm6),
  named(`UInt(${TABLE}[UInt(X{8}(n)[4:0])*:8])`, (v) => (TABLE >> (8n * (v.n & 31n))) & 0xffn),
  named(`UInt(${TABLE}[UInt(X{8}(m)) +: 13])`, (v) => (TABLE >> (v.m & 255n)) & 0x1fffn),
  named("offset", (v) => BigInt.asIntN(6, v.imm6) << 40n),
];
const decode = "let amount = UInt(imm6); let offset = SInt(imm6) << 40;";

const states = fc.array(fc.tuple(fields, edgyBytes(24)), { minLength: 12, maxLength: 12 });

/** `results` gives what the operation leaves in V8 and up. */
async function check(
  operation: string,
  results: (values: Values) => bigint[],
  cases: typeof states extends fc.Arbitrary<infer T> ? T : never,
) {
  for (const optimize of [true, false]) {
    const { execute, text } = await compile({ decode, operation }, optimize);
    for (const [word, bytes] of cases) {
      const cpu = new Machine();
      cpu.x.u8.set(bytes);
      const expected = results({
        n: cpu.x.get(word.Rn),
        m: cpu.x.get(word.Rm),
        imm6: BigInt(word.imm6),
      });
      execute(cpu, word);
      expect(
        expected.map((_, i) => cpu.v.get(8 + i)),
        `${operation}\n${text}`,
      ).toEqual(expected.map((value) => BigInt.asUintN(128, value)));
    }
  }
}

const keep = (i: number, text: string) => `V{128}(${8 + i}) = ${text}[127:0];`;

test("an expression has its exact value in both forms", async () => {
  const terms = fc.array(integerTerms(inputs), { minLength: 8, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(terms, states, (each, cases) =>
      check(
        each.map(({ text }, i) => keep(i, text)).join("\n"),
        (v) => each.map(({ value }) => value(v)),
        cases,
      ),
    ),
    runs(15),
  );
});

interface Statement {
  text: string;
  run(values: Values): void;
}

const VARIABLES = ["a", "b", "c"];
const sequence = (statements: Statement[]): Statement => ({
  text: statements.map(({ text }) => text).join("\n"),
  run: (v) => statements.forEach(({ run }) => run(v)),
});

function statements(leaves: Term[], depth: number): fc.Arbitrary<Statement> {
  const integer = integerTerms(leaves, undefined, 2);
  const variable = fc.constantFrom(...VARIABLES);
  const set = (name: string, { text, value }: Term) => ({
    text: `${name} = ${text};`,
    run: (v: Values) => void (v[name] = value(v)),
  });
  const choices = [
    fc.tuple(variable, integer).map(([name, x]) => set(name, x)),
    fc.tuple(variable, integer).map(([name, x]) =>
      set(
        name,
        named(`${name} + ${x.text}`, (v) => v[name] + x.value(v)),
      ),
    ),
    fc.tuple(variable, integer, fc.constantFrom(8, 32, 64)).map(([name, x, bits]) =>
      set(
        name,
        named(`SInt(${x.text}[${bits - 1}:0])`, (v) => BigInt.asIntN(bits, x.value(v))),
      ),
    ),
    fc.constant({ text: "(a, b) = (b, a);", run: (v: Values) => void ([v.a, v.b] = [v.b, v.a]) }),
  ];
  if (depth > 0) {
    const i = `i${depth}`;
    const inner = statements(leaves, depth - 1);
    const body = statements([...leaves, named(i, (v) => v[i])], depth - 1);
    const repeat = (each: Statement) => (v: Values) => {
      for (v[i] = 0n; v[i] < v.imm6 % 3n; v[i]++) each.run(v);
    };
    choices.push(
      fc.tuple(conditions(integer), inner, inner).map(([test, x, y]) => ({
        text: `if ${test.text} then\n${x.text}\nelse\n${y.text}\nend;`,
        run: (v) => (test.value(v) ? x : y).run(v),
      })),
      body.map((each) => ({
        text: `for ${i} = 0 to (amount MOD 3) - 1 do\n${each.text}\nend;`,
        run: repeat(each),
      })),
      body.map((each) => ({
        text: `for ${i} = 2 downto 0 do\n${each.text}\nend;`,
        run: (v) => {
          for (v[i] = 2n; v[i] >= 0n; v[i]--) each.run(v);
        },
      })),
      body.map((each) => ({
        text: `if TRUE then var ${i} : integer = 0;\nwhile ${i} < amount MOD 3 do\n${each.text}\n${i} = ${i} + 1; end; end;`,
        run: repeat(each),
      })),
    );
  }
  return fc.array(fc.oneof(...choices), { minLength: 1, maxLength: 3 }).map(sequence);
}

test("variables keep their values through branches and loops", async () => {
  const program = statements(
    [...inputs, ...[...VARIABLES, ...VARIABLES].map((name) => named(name, (v) => v[name]))],
    2,
  );
  await fc.assert(
    fc.asyncProperty(program, states, ({ text, run }, cases) => {
      const declarations =
        "var a : integer = 1; var b : integer = amount; var c : integer = SInt(X{64}(n));";
      const results = (given: Values) => {
        const v: Values = { ...given, a: 1n, b: given.imm6, c: BigInt.asIntN(64, given.n) };
        run(v);
        return VARIABLES.map((name) => v[name]);
      };
      return check(
        [declarations, text, ...VARIABLES.map((name, i) => keep(i, name))].join("\n"),
        results,
        cases,
      );
    }),
    runs(15),
  );
});
