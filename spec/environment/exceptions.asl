// The ways in which an instruction ends early or leaves the program.

func Host_supervisorCall(immediate : bits(16));
noreturn func Cpu_breakpoint(immediate : bits(16));

type DecodeType of enumeration { Decode_OK, Decode_NOP, Decode_UNDEF };

func EndOfDecode(outcome : DecodeType)
begin
    if outcome == Decode_UNDEF then Builtin_Undefined(); end;
    if outcome == Decode_NOP then Builtin_EndOfInstruction(); end;
end;

noreturn func EndOfInstruction() begin Builtin_EndOfInstruction(); end;
noreturn func Undefined() begin Builtin_Undefined(); end;
noreturn func ReservedEncoding() begin Builtin_Undefined(); end;

// Linux answers a trapped system access with SIGILL.
noreturn func AArch64_SystemAccessTrap(target_el : bits(2), ec : integer)
begin
    Builtin_Undefined();
end;

func AArch64_CheckForSVCTrap(immediate : bits(16)) begin pass; end;

func AArch64_CallSupervisor(immediate : bits(16))
begin
    Host_supervisorCall(immediate);
end;

noreturn func AArch64_SoftwareBreakpoint(immediate : bits(16))
begin
    Cpu_breakpoint(immediate);
end;
