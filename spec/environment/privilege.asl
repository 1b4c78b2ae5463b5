// The program runs at EL0 in AArch64, little-endian, under a kernel at EL1. There is no EL2 or
// EL3, no debugger and no profiler.

func HaveEL(el : bits(2)) => boolean begin return el[1] == '0'; end;
func UsingAArch32() => boolean begin return FALSE; end;
func ELUsingAArch32(el : bits(2)) => boolean begin return FALSE; end;
func EL2Enabled() => boolean begin return FALSE; end;
func IsInHost() => boolean begin return FALSE; end;
func IsHCRXEL2Enabled() => boolean begin return FALSE; end;
func AArch64_IsUnprivAccessPriv() => boolean begin return FALSE; end;
func BigEndian(acctype : AccessType) => boolean begin return FALSE; end;
func Halted() => boolean begin return FALSE; end;
func HaltingAllowed() => boolean begin return FALSE; end;
func CurrentSecurityState() => SecurityState begin return SS_NonSecure; end;

// Linux lets a program use these.
func CheckFPMREnabled() begin pass; end;
func CheckMOPSEnabled() begin pass; end;
