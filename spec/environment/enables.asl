// The checks that a unit is enabled and in the right mode.

noreturn func Cpu_accessTrap(check : string);

func AArch64_CheckFPEnabled()
begin
    if !cpu_fpUsable then Cpu_accessTrap("fp"); end;
end;

// The `Usable` flags know the machine's options, but not what was removed at generate time.
func CheckFullA64InBuild()
begin
    if !BuildHasFullA64() && cpu_pstateSM == '1' then Cpu_accessTrap("fullA64"); end;
end;

func AArch64_CheckFPAdvSIMDEnabled()
begin
    if !cpu_simdUsable then Cpu_accessTrap("simd"); end;
    CheckFullA64InBuild();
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
    if !Builtin_Feature(FEAT_SVE) then CheckStreamingSVEEnabled(); end;
    if !cpu_sveUsable then Cpu_accessTrap("sve"); end;
end;

func CheckNonStreamingSVEEnabled()
begin
    if !Builtin_Feature(FEAT_SVE) then CheckStreamingSVEEnabled(); end;
    if !cpu_nonStreamingSveUsable then Cpu_accessTrap("nonStreamingSve"); end;
    CheckFullA64InBuild();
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
