// The choices of copy-and-set.asl, as releases up to 2023 ask for them.

integer MaxBlockSizeCopiedBytes()
    return 1;

integer CPYSizeChoice(bits(64) destination, bits(64) source, bits(64) size)
    return 1;

integer SETSizeChoice(bits(64) destination, bits(64) size, integer unit)
    return unit;

bits(64) CPYPreSizeChoice(bits(64) destination, bits(64) source, bits(64) size)
    return 0<63:0>;

bits(64) CPYPostSizeChoice(bits(64) destination, bits(64) source, bits(64) size)
    return 0<63:0>;

bits(64) SETPreSizeChoice(bits(64) destination, bits(64) size, boolean tags)
    return 0<63:0>;

bits(64) SETPostSizeChoice(bits(64) destination, bits(64) size, boolean tags)
    return 0<63:0>;

boolean MemCpyParametersIllformedM(bits(64) destination, bits(64) source, bits(64) size)
    return size<63> == '1';

boolean MemCpyParametersIllformedE(bits(64) destination, bits(64) source, bits(64) size)
    return FALSE;

boolean MemSetParametersIllformedM(bits(64) destination, bits(64) size, boolean tags)
    return size<63> == '1';

boolean MemSetParametersIllformedE(bits(64) destination, bits(64) size, boolean tags)
    return FALSE;

// Forward, where either direction would do.
boolean MemCpyDirectionChoice(bits(64) source, bits(64) destination, bits(64) size)
    return TRUE;

MismatchedMemCpyException(boolean option_a, integer d, integer s, integer n, boolean wrong_option,
                          boolean epilogue, bits(4) options)
    UNDEFINED;

MismatchedMemSetException(boolean option_a, integer d, integer s, integer n, boolean wrong_option,
                          boolean epilogue, bits(2) options, boolean tags)
    UNDEFINED;
