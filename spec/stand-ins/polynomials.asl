// Carry-less products and the remainders of CRC32, a word at a time.

func PolynomialMult{M, N}(a : bits(M), b : bits(N)) => bits(M + N)
begin
    return Prelude_PolynomialMult(a, b);
end;

func Poly32Mod2{N}(data : bits(N), divisor : bits(32)) => bits(32)
begin
    if N > 96 then
        return Poly32Mod2(data, divisor);
    end;
    let value : integer = Builtin_UInt(data);
    let high : bits(32) = Runtime_carrylessRemainder32(value[95:64], value[63:32], divisor);
    return Runtime_carrylessRemainder32(high, value[31:0], divisor);
end;
