// Before ASL1 had the statement `unreachable`, it had this call, and no release declared it.
noreturn func Unreachable()
begin
    unreachable;
end;
