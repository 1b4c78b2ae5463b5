// The N-bit integer nearest to a value. The `Q` forms also say whether the value was out of range.
// Each comes with its width in braces for ASL1, and as an argument for ASL0.

func ClampSigned(value : integer, width : integer) => integer
begin
    let limit : integer = 1 << (width - 1);
    return Builtin_Min(Builtin_Max(value, -limit), limit - 1);
end;

func ClampUnsigned(value : integer, width : integer) => integer
begin
    return Builtin_Min(Builtin_Max(value, 0), (1 << width) - 1);
end;

func SignedSat{N}(value : integer) => bits(N)
begin
    return ClampSigned(value, N)[N-1:0];
end;

func SignedSat(value : integer, N : integer) => bits(N)
begin
    return Prelude_SignedSat{N}(value);
end;

func SignedSatQ{N}(value : integer) => (bits(N), boolean)
begin
    let clamped : integer = ClampSigned(value, N);
    return (clamped[N-1:0], clamped != value);
end;

func SignedSatQ(value : integer, N : integer) => (bits(N), boolean)
begin
    return Prelude_SignedSatQ{N}(value);
end;

func UnsignedSat{N}(value : integer) => bits(N)
begin
    return ClampUnsigned(value, N)[N-1:0];
end;

func UnsignedSat(value : integer, N : integer) => bits(N)
begin
    return Prelude_UnsignedSat{N}(value);
end;

func UnsignedSatQ{N}(value : integer) => (bits(N), boolean)
begin
    let clamped : integer = ClampUnsigned(value, N);
    return (clamped[N-1:0], clamped != value);
end;

func UnsignedSatQ(value : integer, N : integer) => (bits(N), boolean)
begin
    return Prelude_UnsignedSatQ{N}(value);
end;

func Sat{N}(value : integer, unsigned : boolean) => bits(N)
begin
    return if unsigned then Prelude_UnsignedSat{N}(value) else Prelude_SignedSat{N}(value);
end;

func Sat(value : integer, N : integer, unsigned : boolean) => bits(N)
begin
    return Prelude_Sat{N}(value, unsigned);
end;

func SatQ{N}(value : integer, unsigned : boolean) => (bits(N), boolean)
begin
    return if unsigned then Prelude_UnsignedSatQ{N}(value) else Prelude_SignedSatQ{N}(value);
end;

func SatQ(value : integer, N : integer, unsigned : boolean) => (bits(N), boolean)
begin
    return Prelude_SatQ{N}(value, unsigned);
end;
