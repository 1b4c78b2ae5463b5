// ASL0's element accessors, as slices whose width the optimiser can see.

bits(size) Elem[bits(N) vector, integer e, integer size]
    return Prelude_Elem[vector, e, size];

Elem[bits(N) &vector, integer e, integer size] = bits(size) value
    Prelude_Elem[vector, e, size] = value;

bit ElemP[bits(N) mask, integer e, integer esize]
    return Prelude_ElemP[mask, e, esize];

ElemP[bits(N) &mask, integer e, integer esize] = bit value
    Prelude_ElemP[mask, e, esize] = value;
