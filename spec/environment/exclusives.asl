// The exclusive monitor. With one processor, only CLREX, a store-exclusive or SVC opens it.

func ProcessorID() => integer begin return 0; end;
func ExclusiveMonitorsStatus() => bit begin return '0'; end;
func ClearExclusiveLocal(processor : integer) begin cpu_exclusiveSize = 0; end;

// It clears the monitors of other processors.
func ClearExclusiveByAddress(address : FullAddress, processor : integer, size : integer)
begin
    pass;
end;

func AArch64_SetExclusiveMonitors(address : bits(64), size : integer)
begin
    RequireAlignment(address, size, FALSE);
    // If the load that follows would fault, it does so here, before anything has changed.
    if !Cpu_isReadable(address, size) then - = LoadBits(address, size * 8); end;
    cpu_x[[ROW_EXCLUSIVE]] = address;
    cpu_exclusiveSize = size;
end;

func AArch64_SetExclusiveMonitors(address : bits(64), size : integer, access : AccessDescriptor)
begin
    AArch64_SetExclusiveMonitors(address, size);
end;

func AArch64_ExclusiveMonitorsPass(address : bits(64), size : integer) => boolean
begin
    RequireAlignment(address, size, TRUE);
    let held : boolean = cpu_exclusiveSize == size && cpu_x[[ROW_EXCLUSIVE]] == address;
    if held then Memory_checkWritable(address, size); end;
    cpu_exclusiveSize = 0;
    return held;
end;

func AArch64_ExclusiveMonitorsPass(address : bits(64), size : integer,
                                   access : AccessDescriptor) => boolean
begin
    return AArch64_ExclusiveMonitorsPass(address, size);
end;
