// FPCR, FPSR and FPMR. No instruction release has their layouts.

type FPCR_Type of bits(64) {
    [26] AHP, [25] DN, [24] FZ, [23:22] RMode, [21:20] Stride, [19] FZ16, [18:16] Len,
    [15] IDE, [13] EBF, [12] IXE, [11] UFE, [10] OFE, [9] DZE, [8] IOE, [2] NEP, [1] AH, [0] FIZ
};

type FPMR_Type of bits(64) {
    [37:32] LSCALE2, [31:24] NSCALE, [22:16] LSCALE, [15] OSC, [14] OSM,
    [8:6] F8D, [5:3] F8S2, [2:0] F8S1
};

type FPSR_Type of bits(64) {
    [27] QC, [7] IDC, [4] IXC, [3] UFC, [2] OFC, [1] DZC, [0] IOC
};

// The names that older releases use.
type FPCRType of FPCR_Type;
type FPMRType of FPMR_Type;

// The trap enables read as zero.
accessor FPCR() <=> value : FPCR_Type
begin
    getter
        return Builtin_UInt(cpu_fpcrBits)[63:0];
    end;
    setter
        cpu_fpcrBits = value[26:0] AND 0x07ff2007[26:0];
    end;
end;

accessor FPSR() <=> value : FPSR_Type
begin
    getter
        return Builtin_UInt(cpu_fpsrBits)[63:0];
    end;
    setter
        cpu_fpsrBits = value[31:0] AND 0xf800009f[31:0];
    end;
end;

accessor FPSR_QC() <=> value : bit
begin
    getter
        return cpu_fpsrBits[27];
    end;
    setter
        cpu_fpsrBits[27] = value;
    end;
end;

accessor FPMR() <=> value : FPMR_Type
begin
    getter
        return cpu_x[[ROW_FPMR]];
    end;
    setter
        cpu_x[[ROW_FPMR]] = value AND 0x3fff7fc1ff[63:0];
    end;
end;

// Nothing traps: an exception only sets its cumulative flag.
func FPProcessException(kind : FPExc, fpcr : bits(64))
begin
    case kind of
        when FPExc_InvalidOp => cpu_fpsrBits[0] = '1';
        when FPExc_DivideByZero => cpu_fpsrBits[1] = '1';
        when FPExc_Overflow => cpu_fpsrBits[2] = '1';
        when FPExc_Underflow => cpu_fpsrBits[3] = '1';
        when FPExc_Inexact => cpu_fpsrBits[4] = '1';
        when FPExc_InputDenorm => cpu_fpsrBits[7] = '1';
    end;
end;
