// Arithmetic on polynomials over GF(2), one bit to a coefficient.

func Runtime_carrylessLow32(a : bits(32), b : bits(32)) => bits(32);
func Runtime_carrylessHigh32(a : bits(32), b : bits(32)) => bits(32);
func Runtime_carrylessRemainder32(high : bits(32), low : bits(32), divisor : bits(32)) => bits(32);

func CarrylessProduct32(a : bits(32), b : bits(32)) => bits(64)
begin
    return Runtime_carrylessHigh32(a, b) :: Runtime_carrylessLow32(a, b);
end;

// Karatsuba's three products.
func CarrylessProduct64(a : bits(64), b : bits(64)) => bits(128)
begin
    let low : bits(64) = CarrylessProduct32(a[31:0], b[31:0]);
    let high : bits(64) = CarrylessProduct32(a[63:32], b[63:32]);
    let sums : bits(64) = CarrylessProduct32(a[31:0] XOR a[63:32], b[31:0] XOR b[63:32]);
    let middle : bits(64) = sums XOR low XOR high;
    return (high :: low) XOR (0[31:0] :: middle :: 0[31:0]);
end;

func PolynomialMult{M, N}(a : bits(M), b : bits(N)) => bits(M + N)
begin
    let left : integer = Builtin_UInt(a);
    let right : integer = Builtin_UInt(b);
    if M + N <= 32 then
        return Builtin_UInt(Runtime_carrylessLow32(left[31:0], right[31:0]))[(M+N)-1:0];
    elsif M <= 32 && N <= 32 then
        return Builtin_UInt(CarrylessProduct32(left[31:0], right[31:0]))[(M+N)-1:0];
    elsif M <= 64 && N <= 64 then
        return Builtin_UInt(CarrylessProduct64(left[63:0], right[63:0]))[(M+N)-1:0];
    end;
    var product : bits(M + N) = 0[(M+N)-1:0];
    for degree = 0 to M - 1 do
        product = product XOR ((right * Builtin_UInt(a[degree])) << degree)[(M+N)-1:0];
    end;
    return product;
end;
