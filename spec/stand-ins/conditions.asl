// A look-up in place of a chain of branches.

func ConditionHolds(condition : bits(4)) => boolean
begin
    return Prelude_ConditionHolds(condition);
end;
