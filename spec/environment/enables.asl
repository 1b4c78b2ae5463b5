// The checks that a unit is enabled and in the right mode.

noreturn func Cpu_accessTrap(check : string);

func AArch64_CheckFPEnabled()
begin
    if !cpu_fpUsable then Cpu_accessTrap("fp"); end;
end;

func AArch64_CheckFPAdvSIMDEnabled()
begin
    if !cpu_simdUsable then Cpu_accessTrap("simd"); end;
end;

func CheckFPEnabled64()
begin
    AArch64_CheckFPEnabled();
end;

func CheckFPAdvSIMDEnabled64()
begin
    AArch64_CheckFPAdvSIMDEnabled();
end;

func CheckSVEEnabled()
begin
    if !cpu_sveUsable then Cpu_accessTrap("sve"); end;
end;

func CheckNonStreamingSVEEnabled()
begin
    if !cpu_nonStreamingSveUsable then Cpu_accessTrap("nonStreamingSve"); end;
end;

func CheckStreamingSVEEnabled()
begin
    if !cpu_streamingUsable then Cpu_accessTrap("streaming"); end;
end;

func CheckSMEAndZAEnabled()
begin
    if !cpu_zaUsable then Cpu_accessTrap("za"); end;
end;

func CheckSMEZT0Enabled()
begin
    if !cpu_zaUsable then Cpu_accessTrap("za"); end;
end;

func CheckStreamingSVEAndZAEnabled()
begin
    CheckStreamingSVEEnabled();
    CheckSMEAndZAEnabled();
end;

func CheckSMEAccess()
begin
    if !cpu_smeEnabled then Cpu_accessTrap("sme"); end;
end;

func CheckSMEEnabled()
begin
    CheckSMEAccess();
    AArch64_CheckFPEnabled();
end;

func IsFullA64Enabled() => boolean begin return IsFeatureImplemented(FEAT_SME_FA64); end;
func InStreamingMode() => boolean begin return cpu_pstateSM == '1'; end;
