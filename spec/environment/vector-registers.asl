// V, Z, P, FFR, ZA and ZT0.

// The rest of a row is zero already, so a write to V clears only up to the vector length.
func ZeroAbove128(n : integer)
begin
    let VL = cpu_vectorLength;
    if VL > 128 then cpu_z[[n]][VL-1:128] = Builtin_Replicate{VL - 128, 1}('0'); end;
end;

func WriteV{width}(n : integer, value : bits(width))
begin
    if width < 64 then
        cpu_z[[n]][63:0] = Builtin_UInt(value)[63:0];
    else
        cpu_z[[n]][width-1:0] = value;
    end;
    if width <= 64 then cpu_z[[n]][127:64] = 0[63:0]; end;
    ZeroAbove128(n);
end;

// Part 1 is the upper half. Writing it keeps the lower.
func WriteVPart{width}(n : integer, part : integer, value : bits(width))
begin
    if part == 0 then
        WriteV{width}(n, value);
    else
        cpu_z[[n]][width +: width] = value;
        ZeroAbove128(n);
    end;
end;

accessor V{width}(n : integer) <=> value : bits(width)
begin
    getter
        return cpu_z[[n]][width-1:0];
    end;
    setter
        WriteV{width}(n, value);
    end;
end;

accessor Vpart{width}(n : integer, part : integer) <=> value : bits(width)
begin
    getter
        return cpu_z[[n]][part * width +: width];
    end;
    setter
        WriteVPart{width}(n, part, value);
    end;
end;

accessor Z{width}(n : integer) <=> value : bits(width)
begin
    getter
        return cpu_z[[n]][width-1:0];
    end;
    setter
        cpu_z[[n]][width-1:0] = value;
    end;
end;

accessor P{width}(n : integer) <=> value : bits(width)
begin
    getter
        return cpu_p[[n]][width-1:0];
    end;
    setter
        cpu_p[[n]][width-1:0] = value;
    end;
end;

accessor FFR{width}() <=> value : bits(width)
begin
    getter
        return cpu_p[[ROW_FFR]][width-1:0];
    end;
    setter
        cpu_p[[ROW_FFR]][width-1:0] = value;
    end;
end;

accessor ZAvector{width}(index : integer) <=> value : bits(width)
begin
    getter
        return cpu_za[[index]][width-1:0];
    end;
    setter
        cpu_za[[index]][width-1:0] = value;
    end;
end;

accessor ZT0{width}() <=> value : bits(width)
begin
    getter
        return cpu_zt[[0]][width-1:0];
    end;
    setter
        cpu_zt[[0]][width-1:0] = value;
    end;
end;

accessor ElemFFR(e : integer, esize : integer) <=> value : bit
begin
    getter
        return cpu_p[[ROW_FFR]][e * (esize DIV 8)];
    end;
    setter
        let size = esize DIV 8;
        cpu_p[[ROW_FFR]][e * size +: size] = Builtin_UInt(value)[size-1:0];
    end;
end;

// A machine has one length for each mode, so that is also its greatest.
func MaxImplementedVL() => integer begin return cpu_nonStreamingVectorLength; end;
func MaxImplementedSVL() => integer begin return cpu_streamingVectorLength; end;
