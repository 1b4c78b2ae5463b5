// Inlining, instances, records and the split into decoding and execution, against the plain form.
import { Machine } from "asl2ts/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, compilePage, edgyBytes, fields, runs } from "./compile.js";

const library = `
type Kind of enumeration { Kind_Add, Kind_Xor, Kind_Stop };
type Pair of record { left : bits(64), right : bits(64), count : integer };
type Box of record { pair : Pair, open : boolean };

func KindOf(code : bits(2)) => Kind
begin
  case code of
    when '00' => return Kind_Xor;
    when '11' => return Kind_Stop;
    otherwise => return Kind_Add;
  end;
end;

func Fold{N}(kind : Kind, x : bits(N)) => bits(8)
begin
  if N == 8 then return x[7:0]; end;
  let low = Fold{N DIV 2}(kind, x[(N DIV 2)-1:0]);
  let high = Fold{N DIV 2}(kind, x[N-1:N DIV 2]);
  return if kind == Kind_Add then low + high else low XOR high;
end;

func Even(x : integer) => boolean begin return x == 0 || Odd(x - 1); end;
func Odd(x : integer) => boolean begin return x != 0 && Even(x - 1); end;

func FirstSet{N}(x : bits(N), start : integer) => (integer, boolean)
begin
  for i = start to N - 1 do
    if x[i] == '1' then return (i, TRUE); end;
  end;
  return (N, FALSE);
end;

func Swapped(given : Pair) => Pair
begin
  var pair = given;
  (pair.left, pair.right) = (pair.right, pair.left);
  if pair.left[0] == '1' then pair.count = pair.count + 1; end;
  return pair;
end;

func Bump(n : integer) => bits(64)
begin
  X{64}(n) = X{64}(n) + 1;
  return X{64}(n);
end;

func StopIf(kind : Kind) begin if kind == Kind_Stop then EndOfInstruction(); end; end;`;

const DECODING = [
  "if size == '10' && imm6[0] == '1' then EndOfDecode(Decode_UNDEF); end;",
  "if size == '01' && imm6[1] == '1' then EndOfDecode(Decode_NOP); end;",
  "if !IsFeatureImplemented(FEAT_SVE) && imm6[2] == '1' then EndOfDecode(Decode_UNDEF); end;",
  "if IsFeatureImplemented(FEAT_SVE) then pair.count = 5; end;",
  "pair.left = SignExtend{64}(imm6) + pair.count;",
  "if imm6[3] == '1' then CheckSVEEnabled(); end;",
];

const STEPS = [
  "pair.left = X{64}(n);",
  "pair.right = X{64}(m) + Bump(n) + X{64}(m);",
  "pair = Swapped(pair);",
  "box.pair = Swapped(box.pair); pair.left = box.pair.right;",
  "box.pair = pair; box.open = !box.open;",
  "if box.open then pair = box.pair; end;",
  "box.pair.left[7:0] = Fold{width}(kind, X{width}(n));",
  "if Even(UInt(X{8}(m)[2:0])) then pair.count = pair.count * 3; end;",
  "(pair.count, box.open) = FirstSet{width}(X{width}(m), UInt(imm6));",
  "for i = 0 to UInt(imm6[1:0]) do pair = Swapped(pair); X{64}(d) = pair.left; end;",
  "StopIf(kind);",
];

const sources = fc
  .tuple(
    fc.shuffledSubarray(DECODING),
    fc.array(fc.constantFrom(...STEPS), { minLength: 4, maxLength: 8 }),
  )
  .map(([decoding, steps]) => ({
    library,
    decode: [
      "let width : integer{} = 8 << UInt(size); let kind = KindOf(imm6[5:4]); var pair : Pair;",
      ...decoding,
    ].join("\n"),
    operation: [
      "var box : Box;",
      ...steps,
      "X{64}(3) = pair.left; X{64}(4) = pair.right; X{64}(5) = pair.count[63:0]; X{64}(6) = box.pair.left;",
    ].join("\n"),
  }));

const states = fc.array(
  fc.tuple(fields, fc.record({ sve: fc.boolean(), sveEnabled: fc.boolean() }), edgyBytes(24)),
  { minLength: 40, maxLength: 40 },
);

test("calls and records give the same registers and errors in both forms", async () => {
  await fc.assert(
    fc.asyncProperty(sources, fc.noShrink(states), async (source, cases) => {
      const forms = [await compile(source, true), await compile(source, false)];
      for (const [word, options, bytes] of cases) {
        const [tuned, plain] = forms.map(({ execute }) => {
          const cpu = new Machine(options);
          cpu.x.u8.set(bytes);
          let error = "none";
          try {
            execute(cpu, word);
          } catch (thrown) {
            error = (thrown as Error).name;
          }
          expect(["none", "UndefinedInstruction", "AccessTrap"]).toContain(error);
          return [error, ...cpu.x.u32.slice(0, 14)];
        });
        expect(tuned, `${JSON.stringify(word)}\n${forms[0].text}`).toEqual(plain);
      }
    }),
    runs(12),
  );
});

test("a gate that needs the machine still comes before a later NOP", async () => {
  const decode =
    "if !IsFeatureImplemented(FEAT_SVE) then EndOfDecode(Decode_UNDEF); end; if size == '01' then EndOfDecode(Decode_NOP); end;";
  const { execute } = await compile({ decode, operation: "X{64}(d) = Ones{64};" }, true);
  const word = { Rd: 0, Rn: 0, Rm: 0, Pg: 0, imm6: 0, size: 1 };
  expect(() => execute(new Machine({ sve: false }), word)).toThrow("UNDEFINED");
  const cpu = new Machine();
  execute(cpu, word);
  expect([cpu.x.get(0), cpu.pc]).toEqual([0n, 4n]);
});

test.each([
  [
    "bits-do-not-fit",
    { decode: "let width = 8 << UInt(size);", operation: "X{32}(d) = X{width}(n);" },
  ],
  ["slice-out-of-range", { operation: "X{8}(d) = X{32}(n)[39:32];" }],
  ["width-limit", { operation: "var wide : bits(1 << 30);" }],
  [
    "expansion-limit",
    {
      library: "func Grow{N}() => integer begin return Grow{N + 1}(); end;",
      operation: "X{64}(d) = Grow{1}()[63:0];",
    },
  ],
])("lowering reports %s", async (code, source) => {
  const { diagnostics } = await compilePage(source).catch((error) => error);
  expect(diagnostics.map((each: { code: string }) => each.code)).toContain(code);
});

test("an index that is out of range only at run time fails there", async () => {
  for (const optimize of [true, false]) {
    const { execute } = await compile(
      { operation: "X{8}(d) = V{128}(n)[UInt(imm6)*:8];" },
      optimize,
    );
    expect(() => execute(new Machine(), { Rd: 0, Rn: 0, Rm: 0, Pg: 0, imm6: 16, size: 0 })).toThrow(
      "in range",
    );
  }
});
