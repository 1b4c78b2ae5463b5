// The state of the machine. `cpu_NAME` is the property NAME of `Machine` in runtime/machine.ts.

// X0 to X30, a row that is always zero, and then the rows named below.
var cpu_x : array [[40]] of bits(64);
constant ROW_SP : integer = 32;
constant ROW_PC : integer = 33;
constant ROW_TPIDR : integer = 34;
constant ROW_TPIDRRO : integer = 35;
constant ROW_TPIDR2 : integer = 36;
constant ROW_FPMR : integer = 37;
constant ROW_COUNTER : integer = 38;
constant ROW_EXCLUSIVE : integer = 39;

// In these, the bits above the current vector length are always zero.
var cpu_z : array [[32]] of bits(2048);
var cpu_p : array [[17]] of bits(256);
constant ROW_FFR : integer = 16;
var cpu_za : array [[256]] of bits(2048);
var cpu_zt : array [[1]] of bits(512);

var cpu_vectorLength : integer{128, 256, 512, 1024, 2048};
var cpu_nonStreamingVectorLength : integer{128, 256, 512, 1024, 2048};
var cpu_streamingVectorLength : integer{128, 256, 512, 1024, 2048};

// N, Z, C and V.
var cpu_flags : bits(4);
var cpu_fpcrBits : bits(27);
var cpu_fpsrBits : bits(32);
var cpu_pstateSM : bits(1);
var cpu_pstateZA : bits(1);
var cpu_pstateDIT : bits(1);
var cpu_pstateSSBS : bits(1);

// The upper half of what Memory_load128 has read.
var cpu_thirdWord : integer;
var cpu_fourthWord : integer;

// Set when the instruction has written the PC.
var cpu_branched : boolean;

// How many bytes the exclusive monitor holds at ROW_EXCLUSIVE. Zero when it is open.
var cpu_exclusiveSize : integer{0..32};

// The machine's options.
var cpu_hasSve : boolean;
var cpu_hasSve2 : boolean;
var cpu_hasSme : boolean;
var cpu_hasSmeFa64 : boolean;
var cpu_smeEnabled : boolean;

// Whether each enable check passes. runtime/modes.ts works them out when the mode changes.
var cpu_fpUsable : boolean;
var cpu_simdUsable : boolean;
var cpu_sveUsable : boolean;
var cpu_nonStreamingSveUsable : boolean;
var cpu_streamingUsable : boolean;
var cpu_zaUsable : boolean;
