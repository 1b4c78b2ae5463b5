// Comparisons on the host's floats. NaNs and subnormals go to the release's own function.

func FPCompare{N}(a : bits(N), b : bits(N), signalNaNs : boolean, fpcr : bits(64)) => bits(4)
begin
    let order : bits(4) = HostOrder(a, b);
    return if order == '0011' then FPCompare(a, b, signalNaNs, fpcr) else order;
end;

func FPCompareEQ{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => boolean
begin
    let order : bits(4) = HostOrder(a, b);
    return if order == '0011' then FPCompareEQ(a, b, fpcr) else order == '0110';
end;

func FPCompareNE{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => boolean
begin
    let order : bits(4) = HostOrder(a, b);
    return if order == '0011' then FPCompareNE(a, b, fpcr) else order != '0110';
end;

func FPCompareGE{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => boolean
begin
    let order : bits(4) = HostOrder(a, b);
    return if order == '0011' then FPCompareGE(a, b, fpcr) else order != '1000';
end;

func FPCompareGT{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => boolean
begin
    let order : bits(4) = HostOrder(a, b);
    return if order == '0011' then FPCompareGT(a, b, fpcr) else order == '0010';
end;

func FPCompareUN{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => boolean
begin
    let order : bits(4) = HostOrder(a, b);
    return if order == '0011' then FPCompareUN(a, b, fpcr) else FALSE;
end;

func FPMin{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(a, b);
    if HostOrders(order, fpcr[1] == '1') then return HostLesser(a, b, order); end;
    return FPMin(a, b, fpcr);
end;

func FPMin{N}(a : bits(N), b : bits(N), fpcr : bits(64), alternate : boolean) => bits(N)
begin
    let order : bits(4) = HostOrder(a, b);
    if HostOrders(order, alternate && a != b) then return HostLesser(a, b, order); end;
    return FPMin(a, b, fpcr, alternate);
end;

func FPMinNum{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(a, b);
    if HostOrders(order, fpcr[1] == '1') then return HostLesser(a, b, order); end;
    return FPMinNum(a, b, fpcr);
end;

func FPMax{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(a, b);
    if HostOrders(order, fpcr[1] == '1') then return HostGreater(a, b, order); end;
    return FPMax(a, b, fpcr);
end;

func FPMax{N}(a : bits(N), b : bits(N), fpcr : bits(64), alternate : boolean) => bits(N)
begin
    let order : bits(4) = HostOrder(a, b);
    if HostOrders(order, alternate && a != b) then return HostGreater(a, b, order); end;
    return FPMax(a, b, fpcr, alternate);
end;

func FPMaxNum{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let order : bits(4) = HostOrder(a, b);
    if HostOrders(order, fpcr[1] == '1') then return HostGreater(a, b, order); end;
    return FPMaxNum(a, b, fpcr);
end;

func FPAbsMin{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let (x, y) : (bits(N), bits(N)) = ('0' :: a[N-2:0], '0' :: b[N-2:0]);
    let order : bits(4) = HostOrder(x, y);
    return if order == '0011' then FPAbsMin(a, b, fpcr) else HostLesser(x, y, order);
end;

func FPAbsMax{N}(a : bits(N), b : bits(N), fpcr : bits(64)) => bits(N)
begin
    let (x, y) : (bits(N), bits(N)) = ('0' :: a[N-2:0], '0' :: b[N-2:0]);
    let order : bits(4) = HostOrder(x, y);
    return if order == '0011' then FPAbsMax(a, b, fpcr) else HostGreater(x, y, order);
end;
