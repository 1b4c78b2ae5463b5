// What the release's own MemAtomic stands on. A fault is thrown where it is found, and the
// translation leaves the address unchanged.

func AArch64_AccessIsTagChecked(address : bits(64), access : AccessDescriptor) => boolean
begin
    return FALSE;
end;

func AArch64_UnalignedAccessFaults(access : AccessDescriptor, address : bits(64),
                                   size : integer) => boolean
begin
    RequireAlignment(address, size, access.write);
    return FALSE;
end;

func AArch64_TranslateAddress(address : bits(64), access : AccessDescriptor, aligned : boolean,
                              size : integer) => AddressDescriptor
begin
    if access.write then Memory_checkWritable(address, 1); end;
    var place : AddressDescriptor;
    place.fault.statuscode = Fault_None;
    place.vaddress = address;
    return place;
end;

func AccessSucceeded() => PhysMemRetStatus
begin
    var status : PhysMemRetStatus;
    status.statuscode = Fault_None;
    return status;
end;

func PhysMemRead{size}(place : AddressDescriptor,
                       access : AccessDescriptor) => (PhysMemRetStatus, bits(size))
begin
    return (AccessSucceeded(), LoadBits(place.vaddress, size));
end;

func PhysMemRead(place : AddressDescriptor, bytes : integer,
                 access : AccessDescriptor) => (PhysMemRetStatus, bits(bytes * 8))
begin
    return (AccessSucceeded(), LoadBits(place.vaddress, bytes * 8));
end;

func PhysMemWrite{size}(place : AddressDescriptor, access : AccessDescriptor,
                        value : bits(size)) => PhysMemRetStatus
begin
    StoreBits{size}(place.vaddress, value);
    return AccessSucceeded();
end;

func PhysMemWrite(place : AddressDescriptor, bytes : integer, access : AccessDescriptor,
                  value : bits(bytes * 8)) => PhysMemRetStatus
begin
    StoreBits{bytes * 8}(place.vaddress, value);
    return AccessSucceeded();
end;

// Memory itself never reports an error.
noreturn func HandleExternalAbort(status : PhysMemRetStatus, write : boolean,
                                  place : AddressDescriptor, size : integer,
                                  access : AccessDescriptor)
begin
    unreachable;
end;
