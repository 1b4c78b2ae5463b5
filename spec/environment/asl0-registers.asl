// The register files as ASL0 pages name them, with the width as an argument.

bits(width) X[integer n, integer width]
    return cpu_x[n]<width-1:0>;

X[integer n, integer width] = bits(width) value
    if n != 31 then cpu_x[n] = Builtin_UInt(value)<63:0>;

bits(64) SP[]
    return cpu_x[ROW_SP];

SP[] = bits(64) value
    cpu_x[ROW_SP] = value;

bits(width) SP[integer width]
    return cpu_x[ROW_SP]<width-1:0>;

SP[integer width] = bits(width) value
    cpu_x[ROW_SP] = Builtin_UInt(value)<63:0>;

bits(64) PC[]
    return cpu_x[ROW_PC];

bits(width) V[integer n, integer width]
    return cpu_z[n]<width-1:0>;

V[integer n, integer width] = bits(width) value
    WriteV(n, value);

bits(width) Vpart[integer n, integer part, integer width]
    return cpu_z[n]<part * width +: width>;

Vpart[integer n, integer part, integer width] = bits(width) value
    WriteVPart(n, part, value);

bits(width) Z[integer n, integer width]
    return cpu_z[n]<width-1:0>;

Z[integer n, integer width] = bits(width) value
    cpu_z[n]<width-1:0> = value;

bits(width) P[integer n, integer width]
    return cpu_p[n]<width-1:0>;

P[integer n, integer width] = bits(width) value
    cpu_p[n]<width-1:0> = value;

bits(width) FFR[integer width]
    return cpu_p[ROW_FFR]<width-1:0>;

FFR[integer width] = bits(width) value
    cpu_p[ROW_FFR]<width-1:0> = value;

bits(width) ZAvector[integer index, integer width]
    return cpu_za[index]<width-1:0>;

ZAvector[integer index, integer width] = bits(width) value
    cpu_za[index]<width-1:0> = value;

bits(width) ZT0[integer width]
    return cpu_zt[0]<width-1:0>;

ZT0[integer width] = bits(width) value
    cpu_zt[0]<width-1:0> = value;
