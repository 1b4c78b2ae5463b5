// Pairwise reductions a level at a time and in place, where the release recurses on ever narrower
// vectors. Each level adds the same pairs.

func FPReduce{esize, N}(op : ReduceOp, input : bits(N), fpcr : bits(64)) => bits(esize)
begin
    if op == ReduceOp_ADD || !Prelude_IsPow2(N) then
        return FPReduce{esize, N}(op, input, fpcr);
    end;
    var work : bits(N) = input;
    for level = 1 to Prelude_FloorLog2(N DIV esize) do
        for e = 0 to ((N DIV esize) >> level) - 1 do
            let a : bits(esize) = work[(2 * e * esize) +: esize];
            let b : bits(esize) = work[((2 * e + 1) * esize) +: esize];
            work[(e * esize) +: esize] = (if op == ReduceOp_FADD then FPAdd(a, b, fpcr)
                                          else if op == ReduceOp_FMIN then FPMin(a, b, fpcr)
                                          else if op == ReduceOp_FMAX then FPMax(a, b, fpcr)
                                          else if op == ReduceOp_FMINNUM then FPMinNum(a, b, fpcr)
                                          else FPMaxNum(a, b, fpcr));
        end;
    end;
    return work[esize-1:0];
end;

func Reduce{N}(op : ReduceOp, input : bits(N), esize : integer, alternate : boolean) => bits(esize)
begin
    if op == ReduceOp_ADD || !Prelude_IsPow2(N) then
        return Reduce(op, input, esize, alternate);
    end;
    let fpcr : bits(64) = FPCR();
    var work : bits(N) = input;
    for level = 1 to Prelude_FloorLog2(N DIV esize) do
        for e = 0 to ((N DIV esize) >> level) - 1 do
            let a : bits(esize) = work[(2 * e * esize) +: esize];
            let b : bits(esize) = work[((2 * e + 1) * esize) +: esize];
            work[(e * esize) +: esize] =
                (if op == ReduceOp_FADD then FPAdd(a, b, fpcr)
                 else if op == ReduceOp_FMIN then FPMin(a, b, fpcr, alternate)
                 else if op == ReduceOp_FMAX then FPMax(a, b, fpcr, alternate)
                 else if op == ReduceOp_FMINNUM then FPMinNum(a, b, fpcr)
                 else FPMaxNum(a, b, fpcr));
        end;
    end;
    return work[esize-1:0];
end;
