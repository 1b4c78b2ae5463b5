// Making, testing and widening bit vectors. ASL1 passes a result's width in braces, and ASL0 as
// an argument, so such functions come in pairs.

func Len{N}(x : bits(N)) => integer
begin
    return N;
end;

func Zeros{N}() => bits(N)
begin
    return 0[N-1:0];
end;

func Zeros(N : integer) => bits(N)
begin
    return 0[N-1:0];
end;

func Ones{N}() => bits(N)
begin
    return (-1)[N-1:0];
end;

func Ones(N : integer) => bits(N)
begin
    return (-1)[N-1:0];
end;

func IsZero{N}(x : bits(N)) => boolean
begin
    return x == 0[N-1:0];
end;

func IsOnes{N}(x : bits(N)) => boolean
begin
    return x == (-1)[N-1:0];
end;

func IsZeroBit{N}(x : bits(N)) => bit
begin
    return if x == 0[N-1:0] then '1' else '0';
end;

func Replicate{N, M}(x : bits(M)) => bits(N)
begin
    return Builtin_Replicate{N, M}(x);
end;

func Replicate{M}(x : bits(M), copies : integer) => bits(M * copies)
begin
    return Builtin_Replicate{M * copies, M}(x);
end;

func ReplicateBit{N}(zero : boolean) => bits(N)
begin
    return (if zero then 0 else -1)[N-1:0];
end;

func ZeroExtend{N, M}(x : bits(M)) => bits(N)
begin
    assert N >= M;
    return Builtin_UInt(x)[N-1:0];
end;

func ZeroExtend{M}(x : bits(M), N : integer) => bits(N)
begin
    return ZeroExtend{N, M}(x);
end;

func SignExtend{N, M}(x : bits(M)) => bits(N)
begin
    assert N >= M;
    return Builtin_SInt(x)[N-1:0];
end;

func SignExtend{M}(x : bits(M), N : integer) => bits(N)
begin
    return SignExtend{N, M}(x);
end;

func Extend{N, M}(x : bits(M), unsigned : boolean) => bits(N)
begin
    return if unsigned then ZeroExtend{N, M}(x) else SignExtend{N, M}(x);
end;

func Extend{M}(x : bits(M), N : integer, unsigned : boolean) => bits(N)
begin
    return Extend{N, M}(x, unsigned);
end;
