// Floating point by the natives of runtime/float/, for the stand-ins. Each `Host` function takes
// halves, singles or doubles, and gives the exact result or else one that is `HostDeclined`.
// runtime/float/control.ts describes the control word.

func Runtime_halfToSingle(a : bits(16)) => bits(32);
func Runtime_compareSingles(a : bits(32), b : bits(32)) => bits(4);
func Cpu_addSingles(a : bits(32), b : bits(32), control : bits(25)) => bits(32);
func Cpu_multiplySingles(a : bits(32), b : bits(32), control : bits(25)) => bits(32);
func Cpu_divideSingles(a : bits(32), b : bits(32), control : bits(25)) => bits(32);
func Cpu_sqrtSingle(a : bits(32), control : bits(25)) => bits(32);
func Cpu_multiplyAddSingles(addend : bits(32), a : bits(32), b : bits(32),
                            control : bits(25)) => bits(32);
func Cpu_dotSingles(a : bits(32), b : bits(32), c : bits(32), d : bits(32),
                    control : bits(25)) => bits(32);

func Runtime_compareDoubles(a : bits(64), b : bits(64)) => bits(4);
func Cpu_addDoubles(a : bits(64), b : bits(64), control : bits(25)) => bits(64);
func Cpu_multiplyDoubles(a : bits(64), b : bits(64), control : bits(25)) => bits(64);
func Cpu_divideDoubles(a : bits(64), b : bits(64), control : bits(25)) => bits(64);
func Cpu_sqrtDouble(a : bits(64), control : bits(25)) => bits(64);
func Cpu_multiplyAddDoubles(addend : bits(64), a : bits(64), b : bits(64),
                            control : bits(25)) => bits(64);

func Cpu_convertFloat(toWide : boolean, wide : boolean, a : bits(64),
                      control : bits(25)) => bits(64);
func Cpu_roundToIntegral(wide : boolean, a : bits(64), control : bits(25)) => bits(64);
func Cpu_floatToFixed(resultWidth : integer{8, 16, 32, 64}, wide : boolean, a : bits(64),
                      fractionBits : bits(7), unsigned : boolean, control : bits(25)) => bits(64);
func Cpu_fixedToFloat(toWide : boolean, a : bits(64), fractionBits : bits(7), unsigned : boolean,
                      control : bits(25)) => bits(64);

constant HOST_DECLINED : integer = 0x7FF7_7FC1;
constant HOST_TO_HALF : integer = 0x4;
constant HOST_TO_BFLOAT : integer = 0x8;
constant HOST_QUIET : integer = 0x10;
constant HOST_TIES_AWAY : integer = 0x20_0000;
constant HOST_TO_ODD : integer = 0x60_0000;

func HostDeclined{N}(result : bits(N)) => boolean
begin
    if N == 64 then return result[63:32] == HOST_DECLINED[31:0]; end;
    return result == HOST_DECLINED[N-1:0];
end;

// With the rounding mode of FPCR. No flag is raised unless `signals` is true.
func HostControl(fpcr : bits(64), signals : boolean) => bits(25)
begin
    return (fpcr[24:0] AND 0x1C0_0003[24:0]) OR (if signals then 0 else HOST_QUIET)[24:0];
end;

// For the conversions, which decline every subnormal and so need nothing of FPCR.
func HostRounding(rounding : FPRounding, signals : boolean) => bits(25)
begin
    let mode : integer = (if rounding == FPRounding_TIEEVEN then 0
                          else if rounding == FPRounding_POSINF then 0x40_0000
                          else if rounding == FPRounding_NEGINF then 0x80_0000
                          else if rounding == FPRounding_ZERO then 0xC0_0000
                          else if rounding == FPRounding_TIEAWAY then HOST_TIES_AWAY
                          else HOST_TO_ODD);
    return mode[24:0] OR (if signals then 0 else HOST_QUIET)[24:0];
end;

// The control word for a result of the given width.
func HostFormat(control : bits(25), width : integer) => bits(25)
begin
    return if width == 16 then control OR HOST_TO_HALF[24:0] else control;
end;

func HostSingle{N}(a : bits(N)) => bits(32)
begin
    if N == 16 then return Runtime_halfToSingle(a[15:0]); end;
    return a[31:0];
end;

func HostOperand{N}(a : bits(N)) => bits(64)
begin
    if N == 64 then return a[63:0]; end;
    return 0[31:0] :: HostSingle(a);
end;

func HostNegated{N}(a : bits(N)) => bits(N)
begin
    return a XOR (1 << (N - 1))[N-1:0];
end;

// The float 2^`exponent`, which must be a normal number.
func HostPower{N}(exponent : integer) => bits(N)
begin
    if N == 16 then return ((exponent + 15) << 10)[N-1:0]; end;
    if N == 32 then return ((exponent + 127) << 23)[N-1:0]; end;
    return (((exponent + 1023) << 20)[31:0] :: 0[31:0])[N-1:0];
end;

func HostAdd{N}(a : bits(N), b : bits(N), control : bits(25)) => bits(N)
begin
    if N == 64 then return Cpu_addDoubles(a[63:0], b[63:0], control)[N-1:0]; end;
    return Cpu_addSingles(HostSingle(a), HostSingle(b), HostFormat(control, N))[N-1:0];
end;

func HostMultiply{N}(a : bits(N), b : bits(N), control : bits(25)) => bits(N)
begin
    if N == 64 then return Cpu_multiplyDoubles(a[63:0], b[63:0], control)[N-1:0]; end;
    return Cpu_multiplySingles(HostSingle(a), HostSingle(b), HostFormat(control, N))[N-1:0];
end;

func HostDivide{N}(a : bits(N), b : bits(N), control : bits(25)) => bits(N)
begin
    if N == 64 then return Cpu_divideDoubles(a[63:0], b[63:0], control)[N-1:0]; end;
    return Cpu_divideSingles(HostSingle(a), HostSingle(b), HostFormat(control, N))[N-1:0];
end;

func HostSqrt{N}(a : bits(N), control : bits(25)) => bits(N)
begin
    if N == 64 then return Cpu_sqrtDouble(a[63:0], control)[N-1:0]; end;
    return Cpu_sqrtSingle(HostSingle(a), HostFormat(control, N))[N-1:0];
end;

// The factors may be halves where the addend is a single.
func HostMultiplyAdd{N, M}(addend : bits(N), a : bits(M), b : bits(M),
                           control : bits(25)) => bits(N)
begin
    if N == 64 then
        return Cpu_multiplyAddDoubles(addend[63:0], a[63:0], b[63:0], control)[N-1:0];
    end;
    return Cpu_multiplyAddSingles(HostSingle(addend), HostSingle(a), HostSingle(b),
                                  HostFormat(control, N))[N-1:0];
end;

// The flags of FCMP, where '0011' means declined.
func HostOrder{N}(a : bits(N), b : bits(N)) => bits(4)
begin
    if N == 64 then return Runtime_compareDoubles(a[63:0], b[63:0]); end;
    return Runtime_compareSingles(HostSingle(a), HostSingle(b));
end;

// Whether `order` settles the minimum and the maximum. The `alternate` handling of FPCR.AH has its
// own rule for opposite zeros.
func HostOrders(order : bits(4), alternate : boolean) => boolean
begin
    return order != '0011' && (order != '0110' || !alternate);
end;

// Of opposite zeros, the negative one is the lesser.
func HostLesser{N}(a : bits(N), b : bits(N), order : bits(4)) => bits(N)
begin
    return if order == '1000' then a else if order == '0010' then b else a OR b;
end;

func HostGreater{N}(a : bits(N), b : bits(N), order : bits(4)) => bits(N)
begin
    return if order == '1000' then b else if order == '0010' then a else a AND b;
end;

// Under FPCR.AHP a half has no infinities.
func HostConvert{M, N}(a : bits(N), fpcr : bits(64), rounding : FPRounding) => bits(M)
begin
    let operand : bits(N) = if (M == 16 || N == 16) && fpcr[26] == '1' then (-1)[N-1:0] else a;
    let control : bits(25) = HostFormat(HostRounding(rounding, TRUE), M);
    return Cpu_convertFloat(M == 64, N == 64, HostOperand(operand), control)[M-1:0];
end;

func HostRoundToIntegral{N}(a : bits(N), rounding : FPRounding, signals : boolean) => bits(N)
begin
    let control : bits(25) = HostFormat(HostRounding(rounding, signals), N);
    return Cpu_roundToIntegral(N == 64, HostOperand(a), control)[N-1:0];
end;

// The result is extended to 64 bits.
func HostToFixed{N}(a : bits(N), width : integer, fbits : integer, unsigned : boolean,
                    rounding : FPRounding) => bits(64)
begin
    if fbits < 0 || fbits > 64 then return HOST_DECLINED[31:0] :: 0[31:0]; end;
    return Cpu_floatToFixed(width, N == 64, HostOperand(a), fbits[6:0], unsigned,
                            HostRounding(rounding, TRUE));
end;

func HostFromFixed{N, M}(a : bits(M), fbits : integer, unsigned : boolean,
                         rounding : FPRounding) => bits(N)
begin
    if fbits < 0 || fbits > 64 then
        return (HOST_DECLINED[31:0] :: HOST_DECLINED[31:0])[N-1:0];
    end;
    let whole : bits(64) = if unsigned then Builtin_UInt(a)[63:0] else Builtin_SInt(a)[63:0];
    let control : bits(25) = HostFormat(HostRounding(rounding, TRUE), N);
    return Cpu_fixedToFloat(N == 64, whole, fbits[6:0], unsigned, control)[N-1:0];
end;

// `2 - a * b`, a step towards a reciprocal. FPCR.AH changes its rounding and its flags.
func HostReciprocalStep{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let factor : bits(N) = if fpcr[1] == '1' then (-1)[N-1:0] else HostNegated(a);
    return HostMultiplyAdd(HostPower{N}(1), factor, b, HostControl(fpcr, TRUE));
end;

// `(3 - a * b) / 2`, a step towards a reciprocal root. To halve `a` is exact, or declined.
func HostRootStep{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let factor : bits(N) = if fpcr[1] == '1' then (-1)[N-1:0] else HostNegated(a);
    let control : bits(25) = HostControl(fpcr, TRUE);
    let halved : bits(N) = HostMultiply(factor, HostPower{N}(-1), control);
    let oneAndAHalf : bits(N) = (if N == 16 then 0x3E00
                                 else if N == 32 then 0x3FC0_0000
                                 else 0x3FF8_0000_0000_0000)[N-1:0];
    return HostMultiplyAdd(oneAndAHalf, halved, b, control);
end;

// `a * b + c * d` as a single, of halves or of BFloat16s.
func HostDot(a : bits(16), b : bits(16), c : bits(16), d : bits(16), bfloat : boolean,
             control : bits(25)) => bits(32)
begin
    if bfloat then
        return Cpu_dotSingles(HostBFloat(a), HostBFloat(b), HostBFloat(c), HostBFloat(d), control);
    end;
    return Cpu_dotSingles(HostSingle(a), HostSingle(b), HostSingle(c), HostSingle(d), control);
end;

// A BFloat16 as a single.
func HostBFloat(a : bits(16)) => bits(32)
begin
    return a :: 0[15:0];
end;

// The control word for a BFloat16 result.
func HostBFloatControl(fpcr : bits(64), signals : boolean) => bits(25)
begin
    return HostControl(fpcr, signals) OR HOST_TO_BFLOAT[24:0];
end;
