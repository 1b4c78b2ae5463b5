// Shifts and rotations. An amount is capped at the width, which changes no result and keeps
// intermediate values narrow. The `_C` forms also give the last bit shifted out.

func LSL{N}(x : bits(N), amount : integer) => bits(N)
begin
    assert amount >= 0;
    return (Builtin_UInt(x) << Builtin_Min(amount, N))[N-1:0];
end;

func LSR{N}(x : bits(N), amount : integer) => bits(N)
begin
    assert amount >= 0;
    return (Builtin_UInt(x) >> Builtin_Min(amount, N))[N-1:0];
end;

func ASR{N}(x : bits(N), amount : integer) => bits(N)
begin
    assert amount >= 0;
    return (Builtin_SInt(x) >> Builtin_Min(amount, N))[N-1:0];
end;

func ROR{N}(x : bits(N), amount : integer) => bits(N)
begin
    assert amount >= 0;
    let right : integer = amount MOD Builtin_Max(N, 1);
    // Twice a wide vector is more than the optimiser keeps in words.
    if N <= 64 then return (x :: x)[right +: N]; end;
    return (Builtin_UInt(x) >> right)[N-1:0] OR (Builtin_UInt(x) << (N - right))[N-1:0];
end;

func ROL{N}(x : bits(N), amount : integer) => bits(N)
begin
    assert amount >= 0;
    return Prelude_ROR(x, (-amount) MOD Builtin_Max(N, 1));
end;

func LSL_C{N}(x : bits(N), amount : integer) => (bits(N), bit)
begin
    assert amount > 0;
    let wide : bits(N + 1) = Prelude_LSL('0' :: x, amount);
    return (wide[N-1:0], wide[N]);
end;

func LSR_C{N}(x : bits(N), amount : integer) => (bits(N), bit)
begin
    assert amount > 0;
    let wide : bits(N + 1) = Prelude_LSR(x :: '0', amount);
    return (wide[N:1], wide[0]);
end;

func ASR_C{N}(x : bits(N), amount : integer) => (bits(N), bit)
begin
    assert amount > 0;
    let wide : bits(N + 1) = Prelude_ASR(x :: '0', amount);
    return (wide[N:1], wide[0]);
end;

func ROR_C{N}(x : bits(N), amount : integer) => (bits(N), bit)
begin
    assert amount > 0;
    let rotated : bits(N) = Prelude_ROR(x, amount);
    return (rotated, (Builtin_UInt(rotated) << 1)[N]);
end;

func ROL_C{N}(x : bits(N), amount : integer) => (bits(N), bit)
begin
    assert amount > 0;
    let rotated : bits(N) = Prelude_ROL(x, amount);
    return (rotated, Builtin_UInt(rotated)[0]);
end;

// A right shift that rounds down, or to nearest with ties upward.
func RShr(value : integer, amount : integer, round : boolean) => integer
begin
    assert amount > 0;
    return if round then ((value >> (amount - 1)) + 1) >> 1 else value >> amount;
end;

// Caps a signed shift amount where a larger one could not change an element.
func ShiftSat(amount : integer, esize : integer) => integer
begin
    return Builtin_Max(-(esize + 1), Builtin_Min(amount, esize + 1));
end;
