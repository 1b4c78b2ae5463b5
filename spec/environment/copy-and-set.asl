// CPY and SET. They use option B and move a byte at a time. The prologue only prepares the
// registers, the main instruction does all the work, and nothing is left for the epilogue.

func CPYFOptionA() => boolean begin return FALSE; end;
func CPYOptionA() => boolean begin return FALSE; end;
func SETOptionA() => boolean begin return FALSE; end;
func SETGOptionA() => boolean begin return FALSE; end;
func MemCpyZeroSizeCheck() => boolean begin return FALSE; end;
func MemSetZeroSizeCheck() => boolean begin return FALSE; end;
func MemStageCpyZeroSizeCheck() => boolean begin return FALSE; end;
func MemStageSetZeroSizeCheck() => boolean begin return FALSE; end;

func CPYPreSizeChoice(job : CPYParams) => integer begin return 0; end;
func CPYPostSizeChoice(job : CPYParams) => integer begin return 0; end;
func CPYSizeChoice(job : CPYParams) => integer begin return 1; end;
func SETPreSizeChoice(job : SETParams) => integer begin return 0; end;
func SETPostSizeChoice(job : SETParams) => integer begin return 0; end;
func SETSizeChoice(job : SETParams, unit : integer) => integer begin return unit; end;

// No prologue leaves a negative size.
func MemCpyParametersIllformedM(job : CPYParams) => boolean begin return job.cpysize < 0; end;
func MemCpyParametersIllformedE(job : CPYParams) => boolean begin return FALSE; end;
func MemSetParametersIllformedM(job : SETParams) => boolean begin return job.setsize < 0; end;
func MemSetParametersIllformedE(job : SETParams) => boolean begin return FALSE; end;

// Registers that no prologue of this machine left. Linux would restart the sequence.
noreturn func MismatchedMemCpyException(job : CPYParams, options : bits(4), format : bits(2))
begin
    Builtin_Undefined();
end;

noreturn func MismatchedMemSetException(job : SETParams, options : bits(2), format : bits(2))
begin
    Builtin_Undefined();
end;

// A fault is handed back, so that the page can record its progress before it aborts.
func ProbeByte(address : bits(64), write : boolean) => AddressDescriptor
begin
    let reachable : boolean = if write then Cpu_isWritable(address) else Cpu_isReadable(address, 1);
    var place : AddressDescriptor;
    place.fault.statuscode = if reachable then Fault_None else Fault_Translation;
    place.fault.vaddress = address;
    place.fault.write = write;
    return place;
end;

func AArch64_MemSingleRead{size}(address : bits(64), access : AccessDescriptor, aligned : boolean)
    => (bits(size), AddressDescriptor, PhysMemRetStatus)
begin
    assert size == 8;
    let (value, faulted) = LoadUnlessFault(address, size);
    return (value, ProbeByte(address, FALSE), AccessSucceeded());
end;

func AArch64_MemSingleWrite{size}(address : bits(64), access : AccessDescriptor, aligned : boolean,
                                  value : bits(size)) => (AddressDescriptor, PhysMemRetStatus)
begin
    assert size == 8;
    if Cpu_isWritable(address) then StoreBits{size}(address, value); end;
    return (ProbeByte(address, TRUE), AccessSucceeded());
end;

// Makes the access again, which throws.
noreturn func AArch64_Abort(fault : FaultRecord)
begin
    if fault.write then
        Memory_checkWritable(fault.vaddress, 1);
    else
        - = Memory_load8(fault.vaddress);
    end;
    unreachable;
end;
