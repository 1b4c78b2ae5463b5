// Arithmetic on the host's floats. What the host declines goes to the release's own function.

func FPAdd{N}(a : bits(N), b : bits(N), fpcr : bits(64), signals : boolean) => bits(N)
begin
    let control : bits(32) = HostControl(fpcr, signals);
    let host : bits(64) = Cpu_hostAdd(N, HostOperand(a), HostOperand(b), control);
    return if HostDeclined(host) then FPAdd(a, b, fpcr, signals) else host[N-1:0];
end;

func FPSub{N}(a : bits(N), b : bits(N), fpcr : bits(64), signals : boolean) => bits(N)
begin
    let control : bits(32) = HostControl(fpcr, signals);
    let negated : bits(N) = b XOR (1 << (N - 1))[N-1:0];
    let host : bits(64) = Cpu_hostAdd(N, HostOperand(a), HostOperand(negated), control);
    return if HostDeclined(host) then FPSub(a, b, fpcr, signals) else host[N-1:0];
end;

func FPMul{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let control : bits(32) = HostControl(fpcr, TRUE);
    let host : bits(64) = Cpu_hostMultiply(N, HostOperand(a), HostOperand(b), control);
    return if HostDeclined(host) then FPMul(a, b, fpcr) else host[N-1:0];
end;

func FPMulX{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let control : bits(32) = HostControl(fpcr, TRUE);
    let host : bits(64) = Cpu_hostMultiply(N, HostOperand(a), HostOperand(b), control);
    return if HostDeclined(host) then FPMulX(a, b, fpcr) else host[N-1:0];
end;

func FPDiv{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let control : bits(32) = HostControl(fpcr, TRUE);
    let host : bits(64) = Cpu_hostDivide(N, HostOperand(a), HostOperand(b), control);
    return if HostDeclined(host) then FPDiv(a, b, fpcr) else host[N-1:0];
end;

func FPSqrt{N}(a : bits(N), fpcr : bits(64)) => bits(N)
begin
    let host : bits(64) = Cpu_hostSqrt(N, HostOperand(a), HostControl(fpcr, TRUE));
    return if HostDeclined(host) then FPSqrt(a, fpcr) else host[N-1:0];
end;

func FPMulAdd{N}(addend : bits(N), a : bits(N), b : bits(N), fpcr : bits(64),
                 signals : boolean) => bits(N)
begin
    let host : bits(64) = Cpu_hostMultiplyAdd(N, N, HostOperand(addend), HostOperand(a),
                                              HostOperand(b), HostControl(fpcr, signals));
    return if HostDeclined(host) then FPMulAdd(addend, a, b, fpcr, signals) else host[N-1:0];
end;

func FPMulAddH(addend : bits(32), a : bits(16), b : bits(16), fpcr : bits(64),
               signals : boolean) => bits(32)
begin
    let host : bits(64) = Cpu_hostMultiplyAdd(32, 16, HostOperand(addend), HostOperand(a),
                                              HostOperand(b), HostControl(fpcr, signals));
    return if HostDeclined(host) then FPMulAddH(addend, a, b, fpcr, signals) else host[31:0];
end;

// Beyond this scale every number overflows, or underflows entirely. Some releases round by a loop
// with a step for each power of two, which would never end on a 64-bit scale.
func FPScale{N}(a : bits(N), scale : integer, fpcr : bits(64)) => bits(N)
begin
    return FPScale(a, Builtin_Max(-4096, Builtin_Min(scale, 4096)), fpcr);
end;
