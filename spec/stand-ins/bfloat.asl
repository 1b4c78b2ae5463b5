// BFloat16 on the host's floats. What the host declines goes to the release's own function. Where
// releases differ in a signature, there is a stand-in for each.

func BFAdd(a : bits(16), b : bits(16), fpcr : bits(64), signals : boolean) => bits(16)
begin
    let host : bits(16) =
        HostAdd(HostBFloat(a), HostBFloat(b), HostBFloatControl(fpcr, signals))[15:0];
    return if HostDeclined(host) then BFAdd(a, b, fpcr, signals) else host;
end;

func BFAdd{N}(a : bits(N), b : bits(N), fpcr : bits(64), signals : boolean) => bits(N)
begin
    let host : bits(N) =
        HostAdd(HostBFloat(a), HostBFloat(b), HostBFloatControl(fpcr, signals))[N-1:0];
    return if HostDeclined(host) then BFAdd{N}(a, b, fpcr, signals) else host;
end;

func BFSub(a : bits(16), b : bits(16), fpcr : bits(64), signals : boolean) => bits(16)
begin
    let host : bits(16) =
        HostAdd(HostBFloat(a), HostBFloat(HostNegated(b)), HostBFloatControl(fpcr, signals))[15:0];
    return if HostDeclined(host) then BFSub(a, b, fpcr, signals) else host;
end;

func BFMul(a : bits(16), b : bits(16), fpcr : bits(64), signals : boolean) => bits(16)
begin
    let host : bits(16) =
        HostMultiply(HostBFloat(a), HostBFloat(b), HostBFloatControl(fpcr, signals))[15:0];
    return if HostDeclined(host) then BFMul(a, b, fpcr, signals) else host;
end;

func BFMulAdd(addend : bits(16), a : bits(16), b : bits(16), fpcr : bits(64),
              signals : boolean) => bits(16)
begin
    let control : bits(25) = HostBFloatControl(fpcr, signals);
    let host : bits(16) =
        HostMultiplyAdd(HostBFloat(addend), HostBFloat(a), HostBFloat(b), control)[15:0];
    return if HostDeclined(host) then BFMulAdd(addend, a, b, fpcr, signals) else host;
end;

// The steps of BFDOT and its kin, which round to odd and raise no flag.
func BFMulH(a : bits(16), b : bits(16), fpcr : bits(64)) => bits(32)
begin
    let host : bits(32) =
        HostMultiply(HostBFloat(a), HostBFloat(b), (HOST_TO_ODD + HOST_QUIET)[24:0]);
    return if HostDeclined(host) then BFMulH(a, b, fpcr) else host;
end;

func BFMulH(a : bits(16), b : bits(16)) => bits(32)
begin
    let host : bits(32) =
        HostMultiply(HostBFloat(a), HostBFloat(b), (HOST_TO_ODD + HOST_QUIET)[24:0]);
    return if HostDeclined(host) then BFMulH(a, b) else host;
end;

func FPAdd_BF16(a : bits(32), b : bits(32), fpcr : bits(64)) => bits(32)
begin
    let host : bits(32) = HostAdd(a, b, (HOST_TO_ODD + HOST_QUIET)[24:0]);
    return if HostDeclined(host) then FPAdd_BF16(a, b, fpcr) else host;
end;

func FPAdd_BF16(a : bits(32), b : bits(32)) => bits(32)
begin
    let host : bits(32) = HostAdd(a, b, (HOST_TO_ODD + HOST_QUIET)[24:0]);
    return if HostDeclined(host) then FPAdd_BF16(a, b) else host;
end;

// FPCR.AH makes it round to nearest and raise no flag.
func FPConvertBF(a : bits(32), fpcr : bits(64), rounding : FPRounding) => bits(16)
begin
    let operand : bits(32) = if fpcr[1] == '1' then (-1)[31:0] else a;
    let control : bits(25) = HostRounding(rounding, TRUE) OR HOST_TO_BFLOAT[24:0];
    let host : bits(16) = Cpu_convertFloat(FALSE, FALSE, HostOperand(operand), control)[15:0];
    return if HostDeclined(host) then FPConvertBF(a, fpcr, rounding) else host;
end;

func BFMin(a : bits(16), b : bits(16), fpcr : bits(64)) => bits(16)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostLesser(a, b, order); end;
    return BFMin(a, b, fpcr);
end;

func BFMin{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostLesser(a, b, order); end;
    return BFMin(a, b, fpcr);
end;

func BFMinNum(a : bits(16), b : bits(16), fpcr : bits(64)) => bits(16)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostLesser(a, b, order); end;
    return BFMinNum(a, b, fpcr);
end;

func BFMinNum{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostLesser(a, b, order); end;
    return BFMinNum(a, b, fpcr);
end;

func BFMax(a : bits(16), b : bits(16), fpcr : bits(64)) => bits(16)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostGreater(a, b, order); end;
    return BFMax(a, b, fpcr);
end;

func BFMax{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostGreater(a, b, order); end;
    return BFMax(a, b, fpcr);
end;

func BFMaxNum(a : bits(16), b : bits(16), fpcr : bits(64)) => bits(16)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostGreater(a, b, order); end;
    return BFMaxNum(a, b, fpcr);
end;

func BFMaxNum{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(HostBFloat(a), HostBFloat(b));
    if HostOrders(order, fpcr[1] == '1') then return HostGreater(a, b, order); end;
    return BFMaxNum(a, b, fpcr);
end;
