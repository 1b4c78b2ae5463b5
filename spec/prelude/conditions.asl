// Condition codes.

func Runtime_conditionHolds(condition : bits(4), flags : bits(4)) => boolean;

func ConditionHolds(condition : bits(4)) => boolean
begin
    return Runtime_conditionHolds(condition, PSTATE_N_Z_C_V());
end;
