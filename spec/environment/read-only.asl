// State that pages read and that a program cannot write. These getters serve both dialects.

bits(2) PSTATE_EL
    return '00';

bit PSTATE_SM
    return cpu_pstateSM;

bit PSTATE_ZA
    return cpu_pstateZA;

// No page is guarded, so no branch leaves a type.
bits(2) PSTATE_BTYPE
    return '00';

bits(64) PC64
    return cpu_x[ROW_PC];

integer CurrentVL
    return cpu_vectorLength;

integer CurrentNSVL
    return cpu_nonStreamingVectorLength;

integer CurrentSVL
    return cpu_streamingVectorLength;

// A program may not mask interrupts.
bit SCTLR_EL1_UMA
    return '0';

// Halting debug is off, so HLT is UNDEFINED.
bit EDSCR_HDE
    return '0';

// No transaction is ever open.
integer TSTATE_depth
    return 0;

boolean InGuardedPage
    return FALSE;

boolean SPESampleInFlight
    return FALSE;
