// Arithmetic on the host's floats. What the host declines goes to the release's own function. Where
// releases differ in a signature, there is a stand-in for each.

func FPAdd{N}(a : bits(N), b : bits(N), fpcr : bits(64), signals : boolean) => bits(N)
begin
    let host : bits(N) = HostAdd(a, b, HostControl(fpcr, signals));
    return if HostDeclined(host) then FPAdd(a, b, fpcr, signals) else host;
end;

func FPSub{N}(a : bits(N), b : bits(N), fpcr : bits(64), signals : boolean) => bits(N)
begin
    let host : bits(N) = HostAdd(a, HostNegated(b), HostControl(fpcr, signals));
    return if HostDeclined(host) then FPSub(a, b, fpcr, signals) else host;
end;

func FPMul{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(N) = HostMultiply(a, b, HostControl(fpcr, TRUE));
    return if HostDeclined(host) then FPMul(a, b, fpcr) else host;
end;

func FPMulX{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(N) = HostMultiply(a, b, HostControl(fpcr, TRUE));
    return if HostDeclined(host) then FPMulX(a, b, fpcr) else host;
end;

func FPDiv{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(N) = HostDivide(a, b, HostControl(fpcr, TRUE));
    return if HostDeclined(host) then FPDiv(a, b, fpcr) else host;
end;

func FPSqrt{N}(a : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(N) = HostSqrt(a, HostControl(fpcr, TRUE));
    return if HostDeclined(host) then FPSqrt(a, fpcr) else host;
end;

func FPMulAdd{N}(addend : bits(N), a : bits(N), b : bits(N), fpcr : bits(64),
                 signals : boolean) => bits(N)
begin
    let host : bits(N) = HostMultiplyAdd(addend, a, b, HostControl(fpcr, signals));
    return if HostDeclined(host) then FPMulAdd(addend, a, b, fpcr, signals) else host;
end;

func FPMulAddH(addend : bits(32), a : bits(16), b : bits(16), fpcr : bits(64),
               signals : boolean) => bits(32)
begin
    let host : bits(32) = HostMultiplyAdd(addend, a, b, HostControl(fpcr, signals));
    return if HostDeclined(host) then FPMulAddH(addend, a, b, fpcr, signals) else host;
end;

func FPMulAddH{N}(addend : bits(N), a : bits(N DIV 2), b : bits(N DIV 2), fpcr : bits(64),
                  signals : boolean) => bits(N)
begin
    let host : bits(N) = HostMultiplyAdd(addend, a, b, HostControl(fpcr, signals));
    return if HostDeclined(host) then FPMulAddH{N}(addend, a, b, fpcr, signals) else host;
end;

func FPDot(a : bits(16), b : bits(16), c : bits(16), d : bits(16), fpcr : bits(64),
           bfloat : boolean, signals : boolean) => bits(32)
begin
    let host : bits(32) = HostDot(a, c, b, d, bfloat, HostControl(fpcr, signals));
    return if HostDeclined(host) then FPDot(a, b, c, d, fpcr, bfloat, signals) else host;
end;

func FPDot{N}(a : bits(N DIV 2), b : bits(N DIV 2), c : bits(N DIV 2), d : bits(N DIV 2),
              fpcr : bits(64), bfloat : boolean, signals : boolean) => bits(N)
begin
    let host : bits(N) = HostDot(a, c, b, d, bfloat, HostControl(fpcr, signals));
    return if HostDeclined(host) then FPDot{N}(a, b, c, d, fpcr, bfloat, signals) else host;
end;

func FPRecipStepFused{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(N) = HostReciprocalStep(a, b, fpcr);
    return if HostDeclined(host) then FPRecipStepFused(a, b, fpcr) else host;
end;

func FPRecipStepFused{N}(a : bits(N), b : bits(N)) => bits(N)
begin
    let host : bits(N) = HostReciprocalStep(a, b, FPCR());
    return if HostDeclined(host) then FPRecipStepFused(a, b) else host;
end;

func FPRSqrtStepFused{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(N) = HostRootStep(a, b, fpcr);
    return if HostDeclined(host) then FPRSqrtStepFused(a, b, fpcr) else host;
end;

func FPRSqrtStepFused{N}(a : bits(N), b : bits(N)) => bits(N)
begin
    let host : bits(N) = HostRootStep(a, b, FPCR());
    return if HostDeclined(host) then FPRSqrtStepFused(a, b) else host;
end;

func FPScale{N}(a : bits(N), scale : integer, fpcr : bits(64)) => bits(N)
begin
    let reach : integer = if N == 16 then 14 else if N == 32 then 126 else 1022;
    if scale >= -reach && scale <= reach then
        let host : bits(N) = HostMultiply(a, HostPower{N}(scale), HostControl(fpcr, TRUE));
        if !HostDeclined(host) then return host; end;
    end;
    // Beyond this scale every number overflows, or underflows entirely. Some releases round by a
    // loop with a step for each power of two, which would never end on a 64-bit scale.
    return FPScale(a, Builtin_Max(-4096, Builtin_Min(scale, 4096)), fpcr);
end;
