// Exact rationals. The natives are in runtime/real.ts.

func Runtime_real(x : integer) => real;
func Runtime_realFloor(x : real) => integer;
func Runtime_realLog2(x : real) => integer;
func Runtime_realSqrt(x : real, fractionBits : integer) => real;

func Real(x : integer) => real
begin
    return Runtime_real(x);
end;

func RoundDown(x : real) => integer
begin
    return Runtime_realFloor(x);
end;

func RoundUp(x : real) => integer
begin
    return -Runtime_realFloor(-x);
end;

func RoundTowardsZero(x : real) => integer
begin
    return if x < 0.0 then -Runtime_realFloor(-x) else Runtime_realFloor(x);
end;

func Abs(x : real) => real
begin
    return if x < 0.0 then -x else x;
end;

func Min(a : real, b : real) => real
begin
    return if b < a then b else a;
end;

func Max(a : real, b : real) => real
begin
    return if b > a then b else a;
end;

// The exponent of the largest power of two that does not exceed the magnitude.
func ILog2(x : real) => integer
begin
    assert x != 0.0;
    return Runtime_realLog2(x);
end;

// The root with `fractionBits` bits after its leading one, the last of them set if it is inexact.
func SqrtRounded(x : real, fractionBits : integer) => real
begin
    assert x >= 0.0 && fractionBits > 0;
    return Runtime_realSqrt(x, fractionBits);
end;

// ASL0's root is exact, which no rational can be. Rounded to odd at 64 bits, it gives the same
// result and flags as the exact root when it is rounded again to 62 bits or fewer.
func Sqrt(x : real) => real
begin
    return SqrtRounded(x, 64);
end;
