// Memory as ASL0 pages name it, with the size in bytes as an argument.

// Later releases mark a pair in the descriptor, which earlier ones cannot. No access of 16 bytes
// to general registers is anything else.
bits(size * 8) Mem[bits(64) address, integer size, AccessDescriptor access]
    CheckAccessAlignment(address, size, access, size == 16 && access.acctype == AccessType_GPR, FALSE);
    return LoadBits(address, size * 8);

Mem[bits(64) address, integer size, AccessDescriptor access] = bits(size * 8) value
    CheckAccessAlignment(address, size, access, size == 16 && access.acctype == AccessType_GPR, TRUE);
    StoreBits(address, value);

bits(size * 8) Mem[bits(64) address, integer size, AccessDescriptor access, boolean pair]
    CheckAccessAlignment(address, size, access, pair, FALSE);
    return LoadBits(address, size * 8);

Mem[bits(64) address, integer size, AccessDescriptor access, boolean pair] = bits(size * 8) value
    CheckAccessAlignment(address, size, access, pair, TRUE);
    StoreBits(address, value);

bits(size * 8) Mem[bits(64) address, integer size, AccessDescriptor access, boolean pair,
    boolean highest_first]
    CheckAccessAlignment(address, size, access, pair, FALSE);
    return LoadBits(address, size * 8);

Mem[bits(64) address, integer size, AccessDescriptor access, boolean pair,
    boolean highest_first] = bits(size * 8) value
    CheckAccessAlignment(address, size, access, pair, TRUE);
    StoreBits(address, value);

bits(size * 8) AArch64.MemSingle[bits(64) address, integer size, AccessDescriptor access,
    boolean aligned]
    return LoadBits(address, size * 8);

AArch64.MemSingle[bits(64) address, integer size, AccessDescriptor access,
    boolean aligned] = bits(size * 8) value
    StoreBits(address, value);

(bits(size * 8), boolean) MemNF[bits(64) address, integer size, AccessDescriptor access]
    return LoadUnlessFault(address, size * 8);
