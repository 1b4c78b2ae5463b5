// The prelude's predicate functions, which take 16 bits at a time.

func PredicateElement{N}(mask : bits(N), e : integer, esize : integer) => bit
begin
    return Prelude_PredicateElement(mask, e, esize);
end;

func ActivePredicateElement{N}(mask : bits(N), e : integer, esize : integer) => boolean
begin
    return Prelude_ActivePredicateElement(mask, e, esize);
end;

func AnyActiveElement{N}(mask : bits(N), esize : integer) => boolean
begin
    return Prelude_AnyActiveElement(mask, esize);
end;

func LastActiveElement{N}(mask : bits(N), esize : integer) => integer
begin
    return Prelude_LastActiveElement(mask, esize);
end;

func LastActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    return Prelude_LastActive(mask, x, esize);
end;

func PredTest{N}(mask : bits(N), x : bits(N), esize : integer) => bits(4)
begin
    return Prelude_PredTest(mask, x, esize);
end;

func CounterToPredicate{width}(counter : bits(16)) => bits(width)
begin
    return ExpandCounter{width}(counter);
end;

func CounterToPredicate(counter : bits(16), width : integer) => bits(width)
begin
    return ExpandCounter{width}(counter);
end;
