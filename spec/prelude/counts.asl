// Counting and finding set bits, a 32-bit word at a time. Capping a count at the width changes no
// result; it tells the optimiser the range.

func Runtime_bitCount32(x : bits(32)) => integer{0..32};
func Runtime_bitLength32(x : bits(32)) => integer{0..32};
func Runtime_trailingZeros32(x : bits(32)) => integer{0..32};
func Runtime_bitCount(x : integer) => integer{0..1073741824};
func Runtime_bitLength(x : integer) => integer{0..1073741824};
func Runtime_trailingZeros(x : integer) => integer{0..1073741824};

// How many binary digits a natural number has. Zero has none.
func BitLength(x : integer) => integer
begin
    if x <= 0xFFFF_FFFF then
        return Runtime_bitLength32(x[31:0]);
    elsif x <= 0xFFFF_FFFF_FFFF_FFFF then
        return 32 + Runtime_bitLength32(x[63:32]);
    end;
    return Runtime_bitLength(x);
end;

func BitCount{N}(x : bits(N)) => integer
begin
    let value : integer = Builtin_UInt(x);
    if N <= 32 then
        return Runtime_bitCount32(value[31:0]);
    elsif N <= 64 then
        return Runtime_bitCount32(value[31:0]) + Runtime_bitCount32(value[63:32]);
    end;
    return Runtime_bitCount(value);
end;

// -1 if no bit is set.
func HighestSetBit{N}(x : bits(N)) => integer
begin
    return Builtin_Min(BitLength(Builtin_UInt(x)), N) - 1;
end;

func HighestSetBitNZ{N}(x : bits(N)) => integer
begin
    assert x != 0[N-1:0];
    return Builtin_Max(Prelude_HighestSetBit(x), 0);
end;

// N if no bit is set.
func LowestSetBit{N}(x : bits(N)) => integer
begin
    let value : integer = Builtin_UInt(x);
    if N <= 32 || value[31:0] != 0[31:0] then
        return Builtin_Min(Runtime_trailingZeros32(value[31:0]), N);
    elsif N <= 64 then
        return Builtin_Min(32 + Runtime_trailingZeros32(value[63:32]), N);
    end;
    return if value == 0 then N else Builtin_Min(Runtime_trailingZeros(value), N);
end;

func LowestSetBitNZ{N}(x : bits(N)) => integer
begin
    assert x != 0[N-1:0];
    return Builtin_Min(Prelude_LowestSetBit(x), N - 1);
end;

func CountLeadingZeroBits{N}(x : bits(N)) => integer
begin
    return (N - 1) - Prelude_HighestSetBit(x);
end;

// The sign bit itself is not counted.
func CountLeadingSignBits{N}(x : bits(N)) => integer
begin
    let magnitude : bits(N) = x XOR (Builtin_SInt(x) >> N)[N-1:0];
    return Builtin_Max(Prelude_CountLeadingZeroBits(magnitude) - 1, 0);
end;
