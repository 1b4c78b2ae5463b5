// What the compiler implements itself. The rest of the prelude is built from these and from slices.

func Builtin_UInt{N}(x : bits(N)) => integer;
func Builtin_SInt{N}(x : bits(N)) => integer;
func Builtin_Replicate{N, M}(x : bits(M)) => bits(N);

func Builtin_Min(a : integer, b : integer) => integer;
func Builtin_Max(a : integer, b : integer) => integer;
func Builtin_Abs(a : integer) => integer;

// Whether the feature was chosen at generate time.
func Builtin_Feature(name : string) => boolean;

noreturn func Builtin_Undefined();
noreturn func Builtin_Unsupported(reason : string);
noreturn func Builtin_EndOfInstruction();
