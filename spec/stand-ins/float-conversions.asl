// Conversions on the host's floats. What the host declines goes to the release's own function. ASL1
// releases pass the result's width in braces and ASL0 releases as an argument, so most come in pairs.

func FPConvert{M, N}(a : bits(N), fpcr : bits(64), rounding : FPRounding) => bits(M)
begin
    let host : bits(M) = HostConvert{M, N}(a, fpcr, rounding);
    return if HostDeclined(host) then FPConvert{M, N}(a, fpcr, rounding) else host;
end;

func FPConvert{N}(a : bits(N), fpcr : bits(64), rounding : FPRounding, M : integer) => bits(M)
begin
    let host : bits(M) = HostConvert{M, N}(a, fpcr, rounding);
    return if HostDeclined(host) then FPConvert(a, fpcr, rounding, M) else host;
end;

func FPToFixed{M, N}(a : bits(N), fbits : integer, unsigned : boolean, fpcr : bits(64),
                     rounding : FPRounding) => bits(M)
begin
    let host : bits(64) = HostToFixed(a, M, fbits, unsigned, rounding);
    if HostDeclined(host) then
        return FPToFixed{M, N}(a, fbits, unsigned, fpcr, rounding);
    end;
    return host[M-1:0];
end;

func FPToFixed{N}(a : bits(N), fbits : integer, unsigned : boolean, fpcr : bits(64),
                  rounding : FPRounding, M : integer) => bits(M)
begin
    let host : bits(64) = HostToFixed(a, M, fbits, unsigned, rounding);
    if HostDeclined(host) then
        return FPToFixed(a, fbits, unsigned, fpcr, rounding, M);
    end;
    return host[M-1:0];
end;

func FixedToFP{N, M}(a : bits(M), fbits : integer, unsigned : boolean, fpcr : bits(64),
                     rounding : FPRounding) => bits(N)
begin
    let host : bits(N) = HostFromFixed{N, M}(a, fbits, unsigned, rounding);
    return if HostDeclined(host) then FixedToFP{N, M}(a, fbits, unsigned, fpcr, rounding) else host;
end;

func FixedToFP{M}(a : bits(M), fbits : integer, unsigned : boolean, fpcr : bits(64),
                  rounding : FPRounding, N : integer) => bits(N)
begin
    let host : bits(N) = HostFromFixed{N, M}(a, fbits, unsigned, rounding);
    return if HostDeclined(host) then FixedToFP(a, fbits, unsigned, fpcr, rounding, N) else host;
end;

func FPRoundInt{N}(a : bits(N), fpcr : bits(64), rounding : FPRounding, exact : boolean) => bits(N)
begin
    let host : bits(N) = HostRoundToIntegral(a, rounding, exact);
    return if HostDeclined(host) then FPRoundInt(a, fpcr, rounding, exact) else host;
end;

func FPRoundIntN{N}(a : bits(N), fpcr : bits(64), rounding : FPRounding, size : integer) => bits(N)
begin
    let fitsSurely : bits(N) = HostPower{N}(if size == 32 then 30 else 62);
    if Builtin_UInt(a[N-2:N-16]) < Builtin_UInt(fitsSurely[N-2:N-16]) then
        let host : bits(N) = HostRoundToIntegral(a, rounding, TRUE);
        if !HostDeclined(host) then return host; end;
    end;
    return FPRoundIntN(a, fpcr, rounding, size);
end;
