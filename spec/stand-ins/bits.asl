// Functions that some releases define a bit at a time, or through vectors of varying width. The
// prelude's versions say the same in terms that the optimiser can follow.

func UInt{N}(x : bits(N)) => integer
begin
    return Prelude_UInt(x);
end;

func SInt{N}(x : bits(N)) => integer
begin
    return Prelude_SInt(x);
end;

func BitCount{N}(x : bits(N)) => integer
begin
    return Prelude_BitCount(x);
end;

func HighestSetBit{N}(x : bits(N)) => integer
begin
    return Prelude_HighestSetBit(x);
end;

func LowestSetBit{N}(x : bits(N)) => integer
begin
    return Prelude_LowestSetBit(x);
end;

func CountLeadingSignBits{N}(x : bits(N)) => integer
begin
    return Prelude_CountLeadingSignBits(x);
end;

func LSL{N}(x : bits(N), amount : integer) => bits(N)
begin
    return Prelude_LSL(x, amount);
end;

func LSR{N}(x : bits(N), amount : integer) => bits(N)
begin
    return Prelude_LSR(x, amount);
end;

func ASR{N}(x : bits(N), amount : integer) => bits(N)
begin
    return Prelude_ASR(x, amount);
end;

func ROR{N}(x : bits(N), amount : integer) => bits(N)
begin
    return Prelude_ROR(x, amount);
end;

func ZeroExtend{M}(x : bits(M), N : integer) => bits(N)
begin
    return Prelude_ZeroExtend(x, N);
end;

func SignExtend{M}(x : bits(M), N : integer) => bits(N)
begin
    return Prelude_SignExtend(x, N);
end;

func Zeros(N : integer) => bits(N)
begin
    return Prelude_Zeros(N);
end;

func Ones(N : integer) => bits(N)
begin
    return Prelude_Ones(N);
end;

func BitReverse{N}(x : bits(N)) => bits(N)
begin
    return Prelude_BitReverse(x);
end;

func BitExtract{N}(x : bits(N), mask : bits(N)) => bits(N)
begin
    return Prelude_BitExtract(x, mask);
end;

func BitDeposit{N}(x : bits(N), mask : bits(N)) => bits(N)
begin
    return Prelude_BitDeposit(x, mask);
end;

func BitGroup{N}(x : bits(N), mask : bits(N)) => bits(N)
begin
    return Prelude_BitGroup(x, mask);
end;

func Min(a : integer, b : integer) => integer
begin
    return Prelude_Min(a, b);
end;

func Max(a : integer, b : integer) => integer
begin
    return Prelude_Max(a, b);
end;

func Abs(a : integer) => integer
begin
    return Prelude_Abs(a);
end;

func Align(x : integer, size : integer) => integer
begin
    return Prelude_Align(x, size);
end;

func FloorPow2(a : integer) => integer
begin
    return if a == 0 then 0 else Prelude_FloorPow2(a);
end;
