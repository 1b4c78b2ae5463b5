// The system registers and instructions that Linux lets a program use. The rest are UNDEFINED.
// A key is op0, op1, CRn, CRm and op2.

func RequireFeature(present : boolean)
begin
    if !present then Builtin_Undefined(); end;
end;

func ReadSystemRegister(key : bits(16)) => bits(64)
begin
    var value : bits(64) = 0[63:0];
    case key of
        when '11 011 0100 0010 000' =>  // NZCV
            value[31:28] = cpu_flags;
        when '11 011 0100 0010 010' =>  // SVCR
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            CheckSMEAccess();
            value[1:0] = cpu_pstateZA :: cpu_pstateSM;
        when '11 011 0100 0010 101' =>  // DIT
            RequireFeature(IsFeatureImplemented(FEAT_DIT));
            value[24] = cpu_pstateDIT;
        when '11 011 0100 0010 110' =>  // SSBS
            RequireFeature(IsFeatureImplemented(FEAT_SSBS));
            value[12] = cpu_pstateSSBS;
        when '11 011 0100 0100 000' =>  // FPCR
            AArch64_CheckFPEnabled();
            value = FPCR();
        when '11 011 0100 0100 001' =>  // FPSR
            AArch64_CheckFPEnabled();
            value = FPSR();
        when '11 011 0100 0100 010' =>  // FPMR
            RequireFeature(IsFeatureImplemented(FEAT_FPMR));
            AArch64_CheckFPEnabled();
            value = FPMR();
        when '11 011 1101 0000 010' =>  // TPIDR_EL0
            value = cpu_x[[ROW_TPIDR]];
        when '11 011 1101 0000 011' =>  // TPIDRRO_EL0
            value = cpu_x[[ROW_TPIDRRO]];
        when '11 011 1101 0000 101' =>  // TPIDR2_EL0
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            value = cpu_x[[ROW_TPIDR2]];
        when '11 011 0000 0000 001' =>  // CTR_EL0
            value = 0x80038003[63:0];
        when '11 011 0000 0000 111' =>  // DCZID_EL0
            value = 7[63:0];
        when '11 011 1110 0000 000' =>  // CNTFRQ_EL0
            value = 62500000[63:0];
        when '11 011 1110 0000 010', '11 011 1110 0000 110' =>  // CNTVCT_EL0, CNTVCTSS_EL0
            value = cpu_x[[ROW_COUNTER]];
            cpu_x[[ROW_COUNTER]] = value + 1;
        when '11 000 0000 0000 000' =>  // MIDR_EL1
            value = 0x000f0000[63:0];
        when '11 000 0000 0000 101' =>  // MPIDR_EL1
            value = 0x80000000[63:0];
        when '11 000 0000 0000 110' =>  // REVIDR_EL1
            pass;
        when '11 000 0000 001x xxx', '11 000 0000 01xx xxx' =>
            value = IdRegister(key[5:0]);
        otherwise =>
            Builtin_Undefined();
    end;
    return value;
end;

func WriteSystemRegister(key : bits(16), value : bits(64))
begin
    case key of
        when '11 011 0100 0010 000' =>  // NZCV
            cpu_flags = value[31:28];
        when '11 011 0100 0010 010' =>  // SVCR
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            CheckSMEAccess();
            SetPSTATE_SM(value[0]);
            SetPSTATE_ZA(value[1]);
        when '11 011 0100 0010 101' =>  // DIT
            RequireFeature(IsFeatureImplemented(FEAT_DIT));
            cpu_pstateDIT = value[24];
        when '11 011 0100 0010 110' =>  // SSBS
            RequireFeature(IsFeatureImplemented(FEAT_SSBS));
            cpu_pstateSSBS = value[12];
        when '11 011 0100 0100 000' =>  // FPCR
            AArch64_CheckFPEnabled();
            FPCR() = value;
        when '11 011 0100 0100 001' =>  // FPSR
            AArch64_CheckFPEnabled();
            FPSR() = value;
        when '11 011 0100 0100 010' =>  // FPMR
            RequireFeature(IsFeatureImplemented(FEAT_FPMR));
            AArch64_CheckFPEnabled();
            FPMR() = value;
        when '11 011 1101 0000 010' =>  // TPIDR_EL0
            cpu_x[[ROW_TPIDR]] = value;
        when '11 011 1101 0000 101' =>  // TPIDR2_EL0
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            cpu_x[[ROW_TPIDR2]] = value;
        otherwise =>
            Builtin_Undefined();
    end;
end;

func SystemInstruction(key : bits(16), address : bits(64))
begin
    case key of
        when '01 011 0111 0100 001' =>  // DC ZVA, on the 512 bytes that DCZID_EL0 gives
            let block : bits(64) = address[63:9] :: '000000000';
            Memory_checkWritable(block, 512);
            for i = 0 to 31 do
                Memory_store128(block + i * 16, 0[63:0], 0[63:0]);
            end;
        when '01 011 0111 0101 001',  // IC IVAU
             '01 011 0111 101x 001',  // DC CVAC and CVAU
             '01 011 0111 110x 001',  // DC CVAP and CVADP
             '01 011 0111 1110 001' =>  // DC CIVAC
            pass;
        otherwise =>
            Builtin_Undefined();
    end;
end;
