// The natives of runtime/float/, which the floating-point stand-ins call. Floats of any width travel
// in 64 bits. runtime/float/control.ts describes the control word and the mark of a declined result.

func Cpu_hostAdd(width : integer{16, 32, 64}, a : bits(64), b : bits(64),
                 control : bits(32)) => bits(64);
func Cpu_hostMultiply(width : integer{16, 32, 64}, a : bits(64), b : bits(64),
                      control : bits(32)) => bits(64);
func Cpu_hostDivide(width : integer{16, 32, 64}, a : bits(64), b : bits(64),
                    control : bits(32)) => bits(64);
func Cpu_hostSqrt(width : integer{16, 32, 64}, a : bits(64), control : bits(32)) => bits(64);
func Cpu_hostMultiplyAdd(width : integer{16, 32, 64}, factorWidth : integer{16, 32, 64},
                         addend : bits(64), a : bits(64), b : bits(64),
                         control : bits(32)) => bits(64);
func Cpu_hostConvert(resultWidth : integer{16, 32, 64}, width : integer{16, 32, 64}, a : bits(64),
                     control : bits(32)) => bits(64);
func Cpu_hostRoundToIntegral(width : integer{16, 32, 64}, a : bits(64),
                             control : bits(32)) => bits(64);
func Cpu_hostToFixed(resultWidth : integer{8, 16, 32, 64}, width : integer{16, 32, 64}, a : bits(64),
                     fractionBits : bits(7), unsigned : boolean, control : bits(32)) => bits(64);
func Cpu_hostFromFixed(width : integer{16, 32, 64}, a : bits(64), fractionBits : bits(7),
                       unsigned : boolean, control : bits(32)) => bits(64);
func Runtime_hostCompare(width : integer{16, 32, 64}, a : bits(64), b : bits(64)) => bits(4);

func HostOperand{N}(x : bits(N)) => bits(64)
begin
    return Builtin_UInt(x)[63:0];
end;

func HostDeclined(result : bits(64)) => boolean
begin
    return result[63:32] == 0x7FF7DEC1[31:0];
end;

// With the rounding mode of FPCR. No flag is raised unless `signals` is true.
func HostControl(fpcr : bits(64), signals : boolean) => bits(32)
begin
    return (fpcr[31:0] AND 0xC01000[31:0]) OR (if signals then 0 else 1)[31:0];
end;

func HostControl(fpcr : bits(64), signals : boolean, rounding : FPRounding) => bits(32)
begin
    let mode : integer = (if rounding == FPRounding_TIEEVEN then 0
                          else if rounding == FPRounding_POSINF then 1
                          else if rounding == FPRounding_NEGINF then 2
                          else if rounding == FPRounding_ZERO then 3
                          else if rounding == FPRounding_TIEAWAY then 4
                          else 5);
    return (fpcr[31:0] AND 0x1000[31:0]) OR ((mode << 22) + (if signals then 0 else 1))[31:0];
end;

// The flags of FCMP, where '0011' means declined.
func HostOrder{N}(a : bits(N), b : bits(N)) => bits(4)
begin
    return Runtime_hostCompare(N, HostOperand(a), HostOperand(b));
end;

func HostToFixed{N}(a : bits(N), width : integer, fbits : integer, unsigned : boolean,
                    control : bits(32)) => bits(64)
begin
    if fbits < 0 || fbits > 64 then
        return 0x7FF7DEC1[31:0] :: 0[31:0];
    end;
    return Cpu_hostToFixed(width, N, HostOperand(a), fbits[6:0], unsigned, control);
end;

func HostFromFixed{M}(a : bits(M), width : integer, fbits : integer, unsigned : boolean,
                      control : bits(32)) => bits(64)
begin
    if fbits < 0 || fbits > 64 then
        return 0x7FF7DEC1[31:0] :: 0[31:0];
    end;
    let whole : bits(64) = if unsigned then Builtin_UInt(a)[63:0] else Builtin_SInt(a)[63:0];
    return Cpu_hostFromFixed(width, whole, fbits[6:0], unsigned, control);
end;
