// The ID registers as Linux shows them to a program. Fields that are not listed read as zero.

// How many of the features, in order, are present.
func Level(first : Feature) => bits(4)
begin
    return if IsFeatureImplemented(first) then '0001' else '0000';
end;

func Level(first : Feature, second : Feature) => bits(4)
begin
    return if IsFeatureImplemented(first) then Level(second) + 1 else '0000';
end;

func Level(first : Feature, second : Feature, third : Feature) => bits(4)
begin
    return if IsFeatureImplemented(first) then Level(second, third) + 1 else '0000';
end;

// The key is the low three bits of CRm, and op2.
func IdRegister(key : bits(6)) => bits(64)
begin
    var value : bits(64) = 0[63:0];
    case key of
        when '100 000' =>  // ID_AA64PFR0_EL1
            value = 0x11[63:0];
            value[16 +: 4] = Level(FEAT_FP16);
            value[20 +: 4] = Level(FEAT_FP16);
            value[32 +: 4] = Level(FEAT_SVE);
            value[48 +: 4] = Level(FEAT_DIT);
        when '100 001' =>  // ID_AA64PFR1_EL1
            value[4 +: 4] = Level(FEAT_SSBS, FEAT_SSBS);
            value[24 +: 4] = Level(FEAT_SME, FEAT_SME2);
        when '100 010' =>  // ID_AA64PFR2_EL1
            value[32 +: 4] = Level(FEAT_FPMR);
        when '100 100' =>  // ID_AA64ZFR0_EL1
            value[0 +: 4] = Level(FEAT_SVE2, FEAT_SVE2p1, FEAT_SVE2p2);
            value[4 +: 4] = Level(FEAT_SVE_AES, FEAT_SVE_PMULL128, FEAT_SVE_AES2);
            value[16 +: 4] = Level(FEAT_SVE_BitPerm);
            value[24 +: 4] = Level(FEAT_SVE_B16B16);
            value[32 +: 4] = Level(FEAT_SVE_SHA3);
            value[40 +: 4] = Level(FEAT_SVE_SM4);
            value[52 +: 4] = Level(FEAT_F32MM);
            value[56 +: 4] = Level(FEAT_F64MM);
            if MachineHasSVE() || MachineHasSME() then
                value[20 +: 4] = Level(FEAT_BF16, FEAT_EBF16);
                value[44 +: 4] = Level(FEAT_I8MM);
            end;
        when '100 101' =>  // ID_AA64SMFR0_EL1
            if MachineHasSME() then value[39:32] = '11111101'; end;
            if IsFeatureImplemented(FEAT_SME2) then value[47:44] = '0101'; end;
            if IsFeatureImplemented(FEAT_SME_I16I64) then value[55:52] = '1111'; end;
            value[56 +: 4] = Level(FEAT_SME2, FEAT_SME2p1, FEAT_SME2p2);
            value[63] = Level(FEAT_SME_FA64)[0];
            value[60] = Level(FEAT_SME_LUTv2)[0];
            value[48] = Level(FEAT_SME_F64F64)[0];
            value[43] = Level(FEAT_SME_B16B16)[0];
            value[42] = Level(FEAT_SME_F16F16)[0];
            value[41] = Level(FEAT_SME_F8F16)[0];
            value[40] = Level(FEAT_SME_F8F32)[0];
            value[33] = Level(FEAT_SME2)[0];
        when '101 000' =>  // ID_AA64DFR0_EL1
            value = 6[63:0];
        when '110 000' =>  // ID_AA64ISAR0_EL1
            value[4 +: 4] = Level(FEAT_AES, FEAT_PMULL);
            value[8 +: 4] = Level(FEAT_SHA1);
            value[12 +: 4] = Level(FEAT_SHA256, FEAT_SHA512);
            value[16 +: 4] = Level(FEAT_CRC32);
            value[20 +: 4] = Level(FEAT_LSE, FEAT_LSE, FEAT_LSE128);
            value[28 +: 4] = Level(FEAT_RDM);
            value[32 +: 4] = Level(FEAT_SHA3);
            value[36 +: 4] = Level(FEAT_SM3);
            value[40 +: 4] = Level(FEAT_SM4);
            value[44 +: 4] = Level(FEAT_DotProd);
            value[48 +: 4] = Level(FEAT_FHM);
            value[52 +: 4] = Level(FEAT_FlagM, FEAT_FlagM2);
        when '110 001' =>  // ID_AA64ISAR1_EL1
            value[0 +: 4] = Level(FEAT_DPB, FEAT_DPB2);
            value[12 +: 4] = Level(FEAT_JSCVT);
            value[16 +: 4] = Level(FEAT_FCMA);
            value[20 +: 4] = Level(FEAT_LRCPC, FEAT_LRCPC2, FEAT_LRCPC3);
            value[32 +: 4] = Level(FEAT_FRINTTS);
            value[36 +: 4] = Level(FEAT_SB);
            value[44 +: 4] = Level(FEAT_BF16, FEAT_EBF16);
            value[48 +: 4] = Level(FEAT_DGH);
            value[52 +: 4] = Level(FEAT_I8MM);
        when '110 010' =>  // ID_AA64ISAR2_EL1
            value[0 +: 4] = Level(FEAT_WFxT, FEAT_WFxT);
            value[4 +: 4] = Level(FEAT_RPRES);
            value[16 +: 4] = Level(FEAT_MOPS);
            value[20 +: 4] = Level(FEAT_HBC);
            value[48 +: 4] = Level(FEAT_RPRFM);
            value[52 +: 4] = Level(FEAT_CSSC, FEAT_CMPBR);
            value[56 +: 4] = Level(FEAT_LUT);
        when '111 000' =>  // ID_AA64MMFR0_EL1
            value = 0xff000000[63:0];
        when '111 001' =>  // ID_AA64MMFR1_EL1
            value[44 +: 4] = Level(FEAT_AFP);
        otherwise =>
            pass;
    end;
    return value;
end;
