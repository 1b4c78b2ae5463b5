// Reordering the bits of a vector.

func Runtime_reverseBits32(x : bits(32)) => bits(32);
func Runtime_extractBits32(x : bits(32), mask : bits(32)) => bits(32);
func Runtime_depositBits32(x : bits(32), mask : bits(32)) => bits(32);

func BitReverse{N}(x : bits(N)) => bits(N)
begin
    let value : integer = Builtin_UInt(x);
    if N <= 32 then
        return (Builtin_UInt(Runtime_reverseBits32(value[31:0])) >> (32 - N))[N-1:0];
    elsif N <= 64 then
        let high : bits(32) = Runtime_reverseBits32(value[31:0]);
        let low : bits(32) = Runtime_reverseBits32(value[63:32]);
        return (Builtin_UInt(high :: low) >> (64 - N))[N-1:0];
    end;
    return Prelude_Reverse(x, 1);
end;

// Reverses the order of the `size`-bit groups.
func Reverse{N}(x : bits(N), size : integer) => bits(N)
begin
    assert (N MOD size) == 0;
    var reversed : bits(N);
    for group = 1 to N DIV size do
        reversed[(N - group * size) +: size] = x[((group - 1) * size) +: size];
    end;
    return reversed;
end;

// The bits of `x` that `mask` selects, packed at the bottom.
func BitExtract{N}(x : bits(N), mask : bits(N)) => bits(N)
begin
    if N <= 32 then
        return Runtime_extractBits32(Builtin_UInt(x)[31:0], Builtin_UInt(mask)[31:0])[N-1:0];
    end;
    let low : bits(32) = Runtime_extractBits32(x[31:0], mask[31:0]);
    let high : bits(N - 32) = Prelude_BitExtract(x[N-1:32], mask[N-1:32]);
    let moved : integer = Builtin_UInt(high) << Runtime_bitCount32(mask[31:0]);
    return moved[N-1:0] OR Builtin_UInt(low)[N-1:0];
end;

// The lowest bits of `x`, spread over the places that `mask` selects.
func BitDeposit{N}(x : bits(N), mask : bits(N)) => bits(N)
begin
    if N <= 32 then
        return Runtime_depositBits32(Builtin_UInt(x)[31:0], Builtin_UInt(mask)[31:0])[N-1:0];
    end;
    let rest : bits(N - 32) = x[Runtime_bitCount32(mask[31:0]) +: (N - 32)];
    return Prelude_BitDeposit(rest, mask[N-1:32]) :: Runtime_depositBits32(x[31:0], mask[31:0]);
end;

// The bits that `mask` selects at the bottom, and the others above them.
func BitGroup{N}(x : bits(N), mask : bits(N)) => bits(N)
begin
    let others : bits(N) = Prelude_BitExtract(x, NOT mask);
    return Prelude_BitExtract(x, mask) OR Prelude_LSL(others, Prelude_BitCount(mask));
end;
