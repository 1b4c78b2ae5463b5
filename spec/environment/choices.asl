// What the architecture leaves to the implementation. docs/machine.md lists each choice.

// Where registers overlap and the result would be UNKNOWN, the word is UNDEFINED instead.
func ConstrainUnpredictable(which : Unpredictable) => Constraint
begin
    if which == Unpredictable_WBOVERLAPLD then
        return Constraint_WBSUPPRESS;
    elsif which == Unpredictable_WBOVERLAPST then
        return Constraint_NONE;
    else
        return Constraint_UNDEF;
    end;
end;

// Past the first fault of a first-fault or non-faulting load, an element has its data if that
// could be read, and zero if not.
func ConstrainUnpredictableBool(which : Unpredictable) => boolean
begin
    return which IN {Unpredictable_SVELDNFDATA, Unpredictable_SVELDNFZERO};
end;

func ImpDefBool(choice : string) => boolean
begin
    if choice == "CPY in the forward direction" then
        return TRUE;
    elsif choice IN {"No tag checking of SIMD&FP loads and stores in Streaming SVE mode",
                     "No tag checking of SME LDR & STR instructions"} then
        return FALSE;
    else
        Builtin_Unsupported(choice);
    end;
end;

func ImpDefInt(choice : string) => integer
begin
    Builtin_Unsupported(choice);
end;

func ImpDefBits{N}(choice : string) => bits(N)
begin
    Builtin_Unsupported(choice);
end;

func ImpDefBit(choice : string) => bit
begin
    Builtin_Unsupported(choice);
end;

noreturn func ImpDef(choice : string)
begin
    Builtin_Unsupported(choice);
end;

noreturn func Unimplemented()
begin
    Builtin_Unsupported("the release leaves a function to the implementation");
end;

noreturn func ImpDef_Statement(choice : string)
begin
    Builtin_Unsupported(choice);
end;

noreturn func Unpredictable_Statement()
begin
    Builtin_Undefined();
end;
