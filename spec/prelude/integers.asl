// Integers, and bit vectors read as integers.

func UInt{N}(x : bits(N)) => integer
begin
    return Builtin_UInt(x);
end;

func SInt{N}(x : bits(N)) => integer
begin
    return Builtin_SInt(x);
end;

func Int{N}(x : bits(N), unsigned : boolean) => integer
begin
    return if unsigned then Builtin_UInt(x) else Builtin_SInt(x);
end;

func Min(a : integer, b : integer) => integer
begin
    return Builtin_Min(a, b);
end;

func Max(a : integer, b : integer) => integer
begin
    return Builtin_Max(a, b);
end;

func Abs(a : integer) => integer
begin
    return Builtin_Abs(a);
end;

func IsEven(a : integer) => boolean
begin
    return a[0] == '0';
end;

func IsOdd(a : integer) => boolean
begin
    return a[0] == '1';
end;

func FloorLog2(a : integer) => integer
begin
    assert a > 0;
    return BitLength(a) - 1;
end;

func CeilLog2(a : integer) => integer
begin
    assert a > 0;
    return BitLength(a - 1);
end;

// Only for a power of two.
func Log2(a : integer) => integer
begin
    assert Prelude_IsPow2(a);
    return BitLength(a) - 1;
end;

func FloorPow2(a : integer) => integer
begin
    assert a > 0;
    return (1 << BitLength(a)) >> 1;
end;

func CeilPow2(a : integer) => integer
begin
    assert a >= 0;
    return 1 << BitLength(Builtin_Max(a - 1, 0));
end;

func IsPow2(a : integer) => boolean
begin
    return a > 0 && BitLength(a) != BitLength(a - 1);
end;
