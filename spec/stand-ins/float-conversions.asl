// Conversions on the host's floats. What the host declines goes to the release's own function. ASL1
// releases pass the result's width in braces and ASL0 releases as an argument, so most come in pairs.

func FPConvert{M, N}(a : bits(N), fpcr : bits(64), rounding : FPRounding) => bits(M)
begin
    let control : bits(32) = HostControl(fpcr, TRUE, rounding);
    let host : bits(64) = Cpu_hostConvert(M, N, HostOperand(a), control);
    return if HostDeclined(host) then FPConvert{M, N}(a, fpcr, rounding) else host[M-1:0];
end;

func FPConvert{N}(a : bits(N), fpcr : bits(64), rounding : FPRounding, M : integer) => bits(M)
begin
    let control : bits(32) = HostControl(fpcr, TRUE, rounding);
    let host : bits(64) = Cpu_hostConvert(M, N, HostOperand(a), control);
    return if HostDeclined(host) then FPConvert(a, fpcr, rounding, M) else host[M-1:0];
end;

func FPToFixed{M, N}(a : bits(N), fbits : integer, unsigned : boolean, fpcr : bits(64),
                     rounding : FPRounding) => bits(M)
begin
    let host : bits(64) = HostToFixed(a, M, fbits, unsigned, HostControl(fpcr, TRUE, rounding));
    if HostDeclined(host) then
        return FPToFixed{M, N}(a, fbits, unsigned, fpcr, rounding);
    end;
    return host[M-1:0];
end;

func FPToFixed{N}(a : bits(N), fbits : integer, unsigned : boolean, fpcr : bits(64),
                  rounding : FPRounding, M : integer) => bits(M)
begin
    let host : bits(64) = HostToFixed(a, M, fbits, unsigned, HostControl(fpcr, TRUE, rounding));
    if HostDeclined(host) then
        return FPToFixed(a, fbits, unsigned, fpcr, rounding, M);
    end;
    return host[M-1:0];
end;

func FixedToFP{N, M}(a : bits(M), fbits : integer, unsigned : boolean, fpcr : bits(64),
                     rounding : FPRounding) => bits(N)
begin
    let host : bits(64) = HostFromFixed(a, N, fbits, unsigned, HostControl(fpcr, TRUE, rounding));
    if HostDeclined(host) then
        return FixedToFP{N, M}(a, fbits, unsigned, fpcr, rounding);
    end;
    return host[N-1:0];
end;

func FixedToFP{M}(a : bits(M), fbits : integer, unsigned : boolean, fpcr : bits(64),
                  rounding : FPRounding, N : integer) => bits(N)
begin
    let host : bits(64) = HostFromFixed(a, N, fbits, unsigned, HostControl(fpcr, TRUE, rounding));
    if HostDeclined(host) then
        return FixedToFP(a, fbits, unsigned, fpcr, rounding, N);
    end;
    return host[N-1:0];
end;

func FPRoundInt{N}(a : bits(N), fpcr : bits(64), rounding : FPRounding, exact : boolean) => bits(N)
begin
    let control : bits(32) = HostControl(fpcr, exact, rounding);
    let host : bits(64) = Cpu_hostRoundToIntegral(N, HostOperand(a), control);
    return if HostDeclined(host) then FPRoundInt(a, fpcr, rounding, exact) else host[N-1:0];
end;
