// Rounding to a multiple: of `size` itself, or of 2^`p2`. Bit vectors count as unsigned and wrap.

func AlignDownSize(x : integer, size : integer) => integer
begin
    assert x >= 0 && size > 0;
    return x - (x MOD size);
end;

func AlignUpSize(x : integer, size : integer) => integer
begin
    assert x >= 0 && size > 0;
    return x + ((-x) MOD size);
end;

func IsAlignedSize(x : integer, size : integer) => boolean
begin
    assert size > 0;
    return (x MOD size) == 0;
end;

func AlignDownP2(x : integer, p2 : integer) => integer
begin
    assert x >= 0 && p2 >= 0;
    return (x >> p2) << p2;
end;

func AlignUpP2(x : integer, p2 : integer) => integer
begin
    assert x >= 0 && p2 >= 0;
    return -(((-x) >> p2) << p2);
end;

func IsAlignedP2(x : integer, p2 : integer) => boolean
begin
    assert p2 >= 0;
    return (x MOD (1 << p2)) == 0;
end;

func AlignDownSize{N}(x : bits(N), size : integer) => bits(N)
begin
    return AlignDownSize(Builtin_UInt(x), size)[N-1:0];
end;

func AlignUpSize{N}(x : bits(N), size : integer) => bits(N)
begin
    return AlignUpSize(Builtin_UInt(x), size)[N-1:0];
end;

func IsAlignedSize{N}(x : bits(N), size : integer) => boolean
begin
    return IsAlignedSize(Builtin_UInt(x), size);
end;

func AlignDownP2{N}(x : bits(N), p2 : integer) => bits(N)
begin
    return AlignDownP2(Builtin_UInt(x), p2)[N-1:0];
end;

func AlignUpP2{N}(x : bits(N), p2 : integer) => bits(N)
begin
    return AlignUpP2(Builtin_UInt(x), p2)[N-1:0];
end;

func IsAlignedP2{N}(x : bits(N), p2 : integer) => boolean
begin
    return IsAlignedP2(Builtin_UInt(x), p2);
end;

func AlignDown{N}(x : bits(N), p2 : integer) => bits(N)
begin
    return AlignDownP2(x, p2);
end;

func AlignUp{N}(x : bits(N), p2 : integer) => bits(N)
begin
    return AlignUpP2(x, p2);
end;

// ASL0's names. They also take negative integers.
func Align(x : integer, size : integer) => integer
begin
    return x - (x MOD size);
end;

func Align{N}(x : bits(N), size : integer) => bits(N)
begin
    return AlignDownSize(x, size);
end;

func IsAligned(x : integer, size : integer) => boolean
begin
    return IsAlignedSize(x, size);
end;

func IsAligned{N}(x : bits(N), size : integer) => boolean
begin
    return IsAlignedSize(x, size);
end;
