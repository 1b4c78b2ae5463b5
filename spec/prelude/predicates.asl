// SVE predicates have a bit for each byte of a vector; an element is governed by its lowest one.
// Their widths are multiples of 16, so the scans take 16 bits at a time.

func Lanes_anyActive{N}(mask : bits(N), parts : integer{0..128}, governing : bits(16)) => boolean;
func Lanes_lastActiveBit{N}(mask : bits(N), parts : integer{0..128},
                            governing : bits(16)) => integer{-1..2047};
func Lanes_predicateFlags{N}(mask : bits(N), x : bits(N), parts : integer{0..128},
                             governing : bits(16)) => bits(4);

func PredicateElement{N}(mask : bits(N), e : integer, esize : integer) => bit
begin
    return mask[e * (esize DIV 8)];
end;

func ActivePredicateElement{N}(mask : bits(N), e : integer, esize : integer) => boolean
begin
    return mask[e * (esize DIV 8)] == '1';
end;

// Which of 16 bits govern an element.
func GoverningBits(esize : integer) => bits(16)
begin
    return (0xFFFF DIVRM ((1 << (esize DIV 8)) - 1))[15:0];
end;

func AnyActiveElement{N}(mask : bits(N), esize : integer) => boolean
begin
    return Lanes_anyActive(mask, N DIV 16, GoverningBits(esize));
end;

// -1 if none is active.
func LastActiveElement{N}(mask : bits(N), esize : integer) => integer
begin
    return Lanes_lastActiveBit(mask, N DIV 16, GoverningBits(esize)) DIVRM (esize DIV 8);
end;

// The NZCV flags that describe `x` under `mask`.
func PredTest{N}(mask : bits(N), x : bits(N), esize : integer) => bits(4)
begin
    return Lanes_predicateFlags(mask, x, N DIV 16, GoverningBits(esize));
end;

// The bit of `x` for the first active element, or '0'.
func FirstActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    return Prelude_PredTest(mask, x, esize)[3];
end;

func NoneActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    return Prelude_PredTest(mask, x, esize)[2];
end;

// The bit of `x` for the last active element, or '0'.
func LastActive{N}(mask : bits(N), x : bits(N), esize : integer) => bit
begin
    return NOT Prelude_PredTest(mask, x, esize)[1];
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
