// Which features exist. Most are settled at generate time, by spec/features.json. SVE, SVE2, SME
// and what builds on them can also be removed by an option of the machine.

type Feature of string;

func IsFeatureImplemented(feature : Feature) => boolean
begin
    if !Builtin_Feature(feature) then
        return FALSE;
    elsif feature IN {FEAT_SVE, FEAT_F32MM, FEAT_F64MM} then
        return MachineHasSVE();
    elsif feature IN {FEAT_SVE2, FEAT_SVE2p1, FEAT_SVE2p2, FEAT_SVE2p3, FEAT_SVE_SM4,
                      FEAT_SVE_B16MM, FEAT_SVE_F16F32MM} then
        return MachineHasSVE2();
    elsif feature IN {FEAT_SVE_AES, FEAT_SVE_AES2, FEAT_SVE_PMULL128, FEAT_SVE_BitPerm,
                      FEAT_SVE_SHA3, FEAT_B16B16, FEAT_SVE_B16B16, FEAT_SVE_BFSCALE} then
        return MachineHasSVE2() || MachineHasSME();
    elsif feature IN {FEAT_SME, FEAT_SME2, FEAT_SME2p1, FEAT_SME2p2, FEAT_SME2p3,
                      FEAT_SME_B16B16, FEAT_SME_F16F16, FEAT_SME_F64F64, FEAT_SME_F8F16,
                      FEAT_SME_F8F32, FEAT_SME_I16I64, FEAT_SME_LUTv2, FEAT_SME_MOP4,
                      FEAT_SME_TMOP, FEAT_SSVE_AES, FEAT_SSVE_BitPerm, FEAT_SSVE_FEXPA,
                      FEAT_SSVE_FP8DOT2, FEAT_SSVE_FP8DOT4, FEAT_SSVE_FP8FMA} then
        return MachineHasSME();
    elsif feature == FEAT_SME_FA64 then
        return BuildHasFullA64() && cpu_hasSmeFa64;
    else
        return TRUE;
    end;
end;

func MachineHasSVE() => boolean
begin
    return Builtin_Feature(FEAT_SVE) && cpu_hasSve;
end;

func MachineHasSVE2() => boolean
begin
    return Builtin_Feature(FEAT_SVE) && Builtin_Feature(FEAT_SVE2) && cpu_hasSve2;
end;

func MachineHasSME() => boolean
begin
    return Builtin_Feature(FEAT_SME) && cpu_hasSme;
end;

func BuildHasFullA64() => boolean
begin
    return Builtin_Feature(FEAT_SME_FA64) && Builtin_Feature(FEAT_SME) && Builtin_Feature(FEAT_SVE);
end;

// In 2022 one feature stood for both the SVE and the SME forms.
func HaveSMEB16B16() => boolean
begin
    return IsFeatureImplemented(FEAT_B16B16) && MachineHasSME();
end;

// The names by which pages up to 2023 ask. They are here for pages that come without a library.
func HaveSVE() => boolean begin return IsFeatureImplemented(FEAT_SVE); end;
func HaveSVE2() => boolean begin return IsFeatureImplemented(FEAT_SVE2); end;
func HaveSVE2p1() => boolean begin return IsFeatureImplemented(FEAT_SVE2p1); end;
func HaveSVE2AES() => boolean begin return IsFeatureImplemented(FEAT_SVE_AES); end;
func HaveSVE2BitPerm() => boolean begin return IsFeatureImplemented(FEAT_SVE_BitPerm); end;
func HaveSVE2PMULL128() => boolean begin return IsFeatureImplemented(FEAT_SVE_PMULL128); end;
func HaveSVE2SHA3() => boolean begin return IsFeatureImplemented(FEAT_SVE_SHA3); end;
func HaveSVE2SM4() => boolean begin return IsFeatureImplemented(FEAT_SVE_SM4); end;
func HaveSVEFP64MatMulExt() => boolean begin return IsFeatureImplemented(FEAT_F64MM); end;
func HaveSME() => boolean begin return IsFeatureImplemented(FEAT_SME); end;
func HaveSME2() => boolean begin return IsFeatureImplemented(FEAT_SME2); end;
func HaveSME2p1() => boolean begin return IsFeatureImplemented(FEAT_SME2p1); end;
func HaveSMEI16I64() => boolean begin return IsFeatureImplemented(FEAT_SME_I16I64); end;
func HaveBit128PMULLExt() => boolean begin return IsFeatureImplemented(FEAT_PMULL); end;
func HaveCRCExt() => boolean begin return IsFeatureImplemented(FEAT_CRC32); end;
func HaveCSSC() => boolean begin return IsFeatureImplemented(FEAT_CSSC); end;
func HaveDOTPExt() => boolean begin return IsFeatureImplemented(FEAT_DotProd); end;
func HaveFlagFormatExt() => boolean begin return IsFeatureImplemented(FEAT_FlagM2); end;
func HaveFlagManipulateExt() => boolean begin return IsFeatureImplemented(FEAT_FlagM); end;
func HaveFP16Ext() => boolean begin return IsFeatureImplemented(FEAT_FP16); end;
func HaveGCS() => boolean begin return IsFeatureImplemented(FEAT_GCS); end;
func HaveInt8MatMulExt() => boolean begin return IsFeatureImplemented(FEAT_I8MM); end;
func HaveQRDMLAHExt() => boolean begin return IsFeatureImplemented(FEAT_RDM); end;
func HaveSHA3Ext() => boolean begin return IsFeatureImplemented(FEAT_SHA3); end;
func HaveSHA512Ext() => boolean begin return IsFeatureImplemented(FEAT_SHA512); end;
func HaveSM3Ext() => boolean begin return IsFeatureImplemented(FEAT_SM3); end;
