// MRS, MSR and SYS. Older releases give the fields as integers and newer ones as bits.

func AArch64_SysRegRead(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
        op2 : bits(3), t : integer)
begin
    X{64}(t) = ReadSystemRegister(
        op0 :: op1 :: crn :: crm :: op2);
end;

func AArch64_SysRegRead(op0 : integer, op1 : integer, crn : integer, crm : integer,
        op2 : integer, t : integer)
begin
    X{64}(t) = ReadSystemRegister(
        op0[1:0] :: op1[2:0] :: crn[3:0] :: crm[3:0] :: op2[2:0]);
end;

func AArch64_SysRegWrite(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
        op2 : bits(3), t : integer)
begin
    WriteSystemRegister(
        op0 :: op1 :: crn :: crm :: op2, X{64}(t));
end;

func AArch64_SysRegWrite(op0 : integer, op1 : integer, crn : integer, crm : integer,
        op2 : integer, t : integer)
begin
    WriteSystemRegister(
        op0[1:0] :: op1[2:0] :: crn[3:0] :: crm[3:0] :: op2[2:0], X{64}(t));
end;

func AArch64_SysInstr(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
        op2 : bits(3), t : integer)
begin
    SystemInstruction(
        op0 :: op1 :: crn :: crm :: op2, X{64}(t));
end;

func AArch64_SysInstr(op0 : integer, op1 : integer, crn : integer, crm : integer,
        op2 : integer, t : integer)
begin
    SystemInstruction(
        op0[1:0] :: op1[2:0] :: crn[3:0] :: crm[3:0] :: op2[2:0], X{64}(t));
end;

// No SYSL is open to EL0 on this machine.
func AArch64_SysInstrWithResult(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
        op2 : bits(3), t : integer)
begin
    Builtin_Undefined();
end;

func AArch64_SysInstrWithResult(op0 : integer, op1 : integer, crn : integer, crm : integer,
        op2 : integer, t : integer)
begin
    Builtin_Undefined();
end;

// These check only for an open transaction.
func AArch64_CheckSystemAccess(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
        op2 : bits(3), rt : bits(5), read : bit)
begin
    pass;
end;

func AArch64_CheckSystemAccess(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
        op2 : bits(3), t : integer, read : bit)
begin
    pass;
end;
