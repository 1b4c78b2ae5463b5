// Reordering the bits of a vector.

func Runtime_reverseBits32(x : bits(32)) => bits(32);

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
