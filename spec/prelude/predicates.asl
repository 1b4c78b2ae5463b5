// SVE predicates have a bit for each byte of a vector; an element is governed by its lowest one.
// Their widths are multiples of 16, so the scans take 16 bits at a time.

func PredicateElement{N}(mask : bits(N), e : integer, esize : integer) => bit
begin
    return mask[e * (esize DIV 8)];
end;

func ActivePredicateElement{N}(mask : bits(N), e : integer, esize : integer) => boolean
begin
    return mask[e * (esize DIV 8)] == '1';
end;

// One 16-bit part of a predicate, less the bits that govern no element.
func ActiveBits{N}(mask : bits(N), part : integer, esize : integer) => bits(16)
begin
    let governing : integer = 0xFFFF DIV ((1 << (esize DIV 8)) - 1);
    return mask[(part * 16) +: 16] AND governing[15:0];
end;

func AnyActiveElement{N}(mask : bits(N), esize : integer) => boolean
begin
    for part = 0 to (N DIV 16) - 1 do
        if ActiveBits(mask, part, esize) != 0[15:0] then
            return TRUE;
        end;
    end;
    return FALSE;
end;

// -1 if none is active.
func LastActiveElement{N}(mask : bits(N), esize : integer) => integer
begin
    for part = (N DIV 16) - 1 downto 0 do
        let active : bits(16) = ActiveBits(mask, part, esize);
        if active != 0[15:0] then
            return (part * 16 + Prelude_HighestSetBit(active)) DIVRM (esize DIV 8);
        end;
    end;
    return -1;
end;

// The bit of `x` for the first active element, or '0'.
func FirstActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    for part = 0 to (N DIV 16) - 1 do
        let active : bits(16) = ActiveBits(mask, part, esize);
        if active != 0[15:0] then
            let lowest : bits(16) = active AND (NOT (active - 1));
            return if (x[(part * 16) +: 16] AND lowest) != 0[15:0] then '1' else '0';
        end;
    end;
    return '0';
end;

// The bit of `x` for the last active element, or '0'.
func LastActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    for part = (N DIV 16) - 1 downto 0 do
        let active : bits(16) = ActiveBits(mask, part, esize);
        if active != 0[15:0] then
            // Whichever share holds the highest active bit is the larger number.
            let ones : bits(16) = active AND x[(part * 16) +: 16];
            return if Builtin_UInt(ones) > Builtin_UInt(active XOR ones) then '1' else '0';
        end;
    end;
    return '0';
end;

func NoneActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    for part = 0 to (N DIV 16) - 1 do
        if (ActiveBits(mask, part, esize) AND x[(part * 16) +: 16]) != 0[15:0] then
            return '0';
        end;
    end;
    return '1';
end;

// The NZCV flags that describe `x` under `mask`.
func PredTest{N}(mask : bits(N), x : bits(N), esize : integer) => bits(4)
begin
    return (Prelude_FirstActive(mask, x, esize) :: Prelude_NoneActive(mask, x, esize) ::
            (NOT Prelude_LastActive(mask, x, esize)) :: '0');
end;

// The first `width` bits of the predicate that a counter stands for. Its lowest set bit gives the
// size of an element in bytes, the bits above that a count, and bit 15 inverts the elements.
func ExpandCounter{width}(counter : bits(16)) => bits(width)
begin
    let size : integer = Builtin_UInt(counter[3:0] AND (NOT (counter[3:0] - 1)));
    let governing : bits(16) = (if size == 1 then 0xFFFF
                                else if size == 2 then 0x5555
                                else if size == 4 then 0x1111
                                else if size == 8 then 0x0101
                                else 0)[15:0];
    let inversion : bits(16) = Builtin_SInt(counter[15])[15:0];
    let bytes : integer = (Builtin_UInt(counter AND (CurrentVL() - 1)[15:0]) - size) >> 1;
    var expanded : bits(width);
    for part = 0 to (width DIV 16) - 1 do
        let counted : integer = Builtin_Min(Builtin_Max(bytes - part * 16, 0), 16);
        expanded[(part * 16) +: 16] = (((1 << counted) - 1)[15:0] XOR inversion) AND governing;
    end;
    return expanded;
end;
