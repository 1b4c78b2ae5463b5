// Loads and stores. Memory is flat and little-endian: there is no translation and no tagging.

func Memory_load8(address : bits(64)) => bits(8);
func Memory_load16(address : bits(64)) => bits(16);
func Memory_load32(address : bits(64)) => bits(32);
func Memory_load64(address : bits(64)) => bits(64);
func Memory_load128(address : bits(64)) => bits(64);
func Memory_store8(address : bits(64), value : bits(8));
func Memory_store16(address : bits(64), value : bits(16));
func Memory_store32(address : bits(64), value : bits(32));
func Memory_store64(address : bits(64), value : bits(64));
func Memory_store128(address : bits(64), low : bits(64), high : bits(64));
func Memory_checkWritable(address : bits(64), size : integer{1..512});
func Cpu_isReadable(address : bits(64), size : integer{1..512}) => boolean;
func Cpu_isWritable(address : bits(64)) => boolean;
noreturn func Cpu_alignmentFault(address : bits(64), write : boolean);

func LoadBits(address : bits(64), size : integer) => bits(size)
begin
    if size == 8 then
        return Memory_load8(address)[size-1:0];
    elsif size == 16 then
        return Memory_load16(address)[size-1:0];
    elsif size == 32 then
        return Memory_load32(address)[size-1:0];
    elsif size == 64 then
        return Memory_load64(address)[size-1:0];
    elsif size == 128 then
        return Load128(address)[size-1:0];
    else
        assert size == 256;
        var value : bits(size);
        value[127:0] = Load128(address);
        value[255:128] = Load128(address + 16);
        return value;
    end;
end;

func Load128(address : bits(64)) => bits(128)
begin
    let low : bits(64) = Memory_load128(address);
    return cpu_fourthWord[31:0] :: cpu_thirdWord[31:0] :: low;
end;

// A store that faults writes nothing.
func StoreBits{size}(address : bits(64), value : bits(size))
begin
    if size == 8 then
        Memory_store8(address, value[7:0]);
    elsif size == 16 then
        Memory_store16(address, value[15:0]);
    elsif size == 32 then
        Memory_store32(address, value[31:0]);
    elsif size == 64 then
        Memory_store64(address, value[63:0]);
    elsif size == 128 then
        Memory_store128(address, value[63:0], value[127:64]);
    else
        assert size == 256;
        Memory_checkWritable(address, 32);
        Memory_store128(address, value[63:0], value[127:64]);
        Memory_store128(address + 16, value[191:128], value[255:192]);
    end;
end;

// With FEAT_LSE2 it is enough that the access stays inside 16 aligned bytes.
func RequireAlignment(address : bits(64), bytes : integer, write : boolean)
begin
    if IsFeatureImplemented(FEAT_LSE2) then
        if Builtin_UInt(address[3:0]) + bytes > 16 then Cpu_alignmentFault(address, write); end;
    elsif (address[4:0] AND (bytes - 1)[4:0]) != '00000' then
        Cpu_alignmentFault(address, write);
    end;
end;

// Ordinary accesses may have any alignment. Each half of an ordered pair counts alone.
func CheckAccessAlignment(address : bits(64), bytes : integer, access : AccessDescriptor,
                          pair : boolean, write : boolean)
begin
    if access.exclusive then
        RequireAlignment(address, bytes, write);
    elsif access.acqsc || access.acqpc || access.relsc || access.limitedordered then
        let part : integer = if pair then bytes DIV 2 else bytes;
        RequireAlignment(address, part, write);
        if pair then RequireAlignment(address + part, part, write); end;
    end;
end;

accessor Mem{size}(address : bits(64), access : AccessDescriptor) <=> value : bits(size)
begin
    getter
        CheckAccessAlignment(address, size DIV 8, access, access.ispair, FALSE);
        return LoadBits(address, size);
    end;
    setter
        CheckAccessAlignment(address, size DIV 8, access, access.ispair, TRUE);
        StoreBits{size}(address, value);
    end;
end;

accessor AArch64_MemSingle{size}(address : bits(64), access : AccessDescriptor,
                                 aligned : boolean) <=> value : bits(size)
begin
    getter
        return LoadBits(address, size);
    end;
    setter
        StoreBits{size}(address, value);
    end;
end;

// A non-faulting load is suppressed only where an ordinary one would fault.
func LoadUnlessFault(address : bits(64), size : integer) => (bits(size), boolean)
begin
    let readable : boolean = Cpu_isReadable(address, size DIV 8);
    var value : bits(size) = 0[size-1:0];
    if readable then value = LoadBits(address, size); end;
    return (value, !readable);
end;

func MemNF{size}(address : bits(64), access : AccessDescriptor) => (bits(size), boolean)
begin
    return LoadUnlessFault(address, size);
end;

// The other fields start out zero or FALSE, and nothing here reads those that should not.
func NewAccDesc(kind : AccessType) => AccessDescriptor
begin
    var access : AccessDescriptor;
    access.acctype = kind;
    return access;
end;

func CheckSPAlignment() begin pass; end;
func AlignmentEnforced() => boolean begin return FALSE; end;
